'use client';
import { createContext } from 'react';
import { withDefaults, type AnyProps } from '../../provider/parts/withOverride';

type PropsHook = (given: AnyProps) => AnyProps;

/** Completes the props of a button. It keeps what it was made of, for a scope inside it to build on. */
export interface ButtonScope extends PropsHook {
  defaults: AnyProps | undefined;
  /** What the `Form` around it adds. A button has the same ancestors for life, so this may call hooks. */
  useInForm: PropsHook | undefined;
}

export function buttonScope(defaults: AnyProps | undefined, useInForm?: PropsHook): ButtonScope {
  const inForm = useInForm ?? ((props) => props);
  return Object.assign((given: AnyProps) => inForm(withDefaults(given, defaults)), { defaults, useInForm });
}

/** What a group, a toolbar or a form gives to the buttons inside it. An overlay clears it for its content. */
export const ButtonDefaults = /* @__PURE__ */ createContext<ButtonScope | undefined>(undefined);
