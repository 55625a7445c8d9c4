import type { ComponentProps, JSXElementConstructor } from 'react';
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
