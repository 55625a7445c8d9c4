import type { ReactElement } from 'react';

export interface Case {
  /** The component in a setting where it shows, with these props spread on it. */
  (props: object): ReactElement;
  /** Set on a root that renders no element of its own. */
  isBare?: true;
  /** Further props to try when checking that every class has a rule. */
  variants?: Record<string, unknown[]>;
}

export const bare = (render: Case): Case => Object.assign(render, { isBare: true as const });

export const varying = (variants: Case['variants'], render: Case): Case => Object.assign(render, { variants });

export const size = ['sm', 'md', 'lg'];
