import type { ComponentProps, JSXElementConstructor } from 'react';
import type { ClassNames, PartedName } from '../styling/parts';
import type * as components from './index';

type Components = typeof components;

export type ComponentName = {
  [Name in keyof Components]: Name extends Capitalize<Name> ? Name : never;
}[keyof Components];

type BundledProps = {
  [Name in ComponentName]: Components[Name] extends JSXElementConstructor<never>
    ? Omit<ComponentProps<Components[Name]>, 'theme' | 'ref'>
    : never;
};

// Types a theme's `components` from the exports, so that a new component needs no entry here.
declare module '../themes/Theme' {
  interface PropsByComponent extends BundledProps {}
}

type KeysOf<Props> = keyof NonNullable<Props[keyof Props & 'classNames']>;
type Same<A, B> = [A, B] extends [B, A] ? true : false;
type None<Names extends never> = Names;

/** Fails to compile, with the name, if a component's `classNames` prop has other keys than its line in `PARTS`. */
export type Mistyped = None<
  {
    [Name in ComponentName & PartedName]: Same<KeysOf<BundledProps[Name]>, keyof ClassNames<Name>> extends true
      ? never
      : Name;
  }[ComponentName & PartedName]
>;
