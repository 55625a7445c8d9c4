// Each component's page, with its first example. They are found, so a new page needs no entry here.
import type { Args } from '@storybook/react-vite';
import type { ComponentType, ReactElement } from 'react';
import { sanitize } from 'storybook/internal/csf';
import { docsAddress } from '../../.storybook/site/addresses';

interface Annotations {
  args?: Args;
  render?: ComponentType<Args>;
}

type StoryFile = Record<string, Annotations> & {
  default: Annotations & { title: string; component?: ComponentType<Args>; subcomponents?: object };
  /** Storybook adds this, since a module lists its exports by alphabet. */
  __namedExportsOrder: string[];
};

export interface Page {
  group: string;
  name: string;
  href: string;
  parts: string[];
  example: ReactElement;
}

const files = import.meta.glob<StoryFile>(['../*/*.stories.tsx', '!./*', '!../themes/ThemeStudio.*'], { eager: true });

export const PAGES: Page[] = Object.values(files).flatMap((file) => {
  const { title, component, subcomponents = {}, ...meta } = file.default;
  if (!component) return [];
  const [group = '', name = ''] = title.split('/');
  const first = file[file.__namedExportsOrder[0]!]!;
  const Example = first.render ?? meta.render ?? component;
  const example = <Example {...meta.args} {...first.args} />;
  return { group, name, href: docsAddress(sanitize(title)), parts: Object.keys(subcomponents), example };
});
