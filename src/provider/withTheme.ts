'use client';
import {
  createElement,
  forwardRef,
  type ComponentClass,
  type FunctionComponent,
  type NamedExoticComponent,
  type ReactNode,
  type RefAttributes,
} from 'react';
import { lookOf } from '../paints/lookOf';
import type { AnyTheme, Theme } from '../themes/Theme';
import { withOwnStyle } from './RuntimeStyle';
import { themedComponents, useShownTheme } from './useTheme';

/** The props that a wrapped component receives. */
export type WithTheme<Props> = Props & { theme: Theme };

type OuterProps<Props> = (Props extends unknown ? Omit<Props, 'theme'> : never) & { theme?: AnyTheme | undefined };

/** What `withTheme` returns: the component's own props, with `theme` optional. */
export type ThemedComponent<Props> = NamedExoticComponent<OuterProps<Props>>;

// Statics that describe the inner component to React, and so must not be copied to the outer one.
const REACT_STATICS =
  /^(\$\$typeof|render|type|compare|_.*|displayName|styledComponentId|defaultProps|propTypes|contextTypes?|childContextTypes|getDerivedStateFrom.*|name|length|prototype|arguments|caller)$/;

/**
 * Gives a component the nearest theme as its `theme` prop, as styled-components' `withTheme` does.
 * A function component runs inside the wrapper, with no layer of its own, and gets `ref` as a prop on React 18 too.
 */
export function withTheme<Props extends object, Instance>(
  Component: ComponentClass<WithTheme<Props>> & (new (props: never) => Instance),
): ThemedComponent<Props & RefAttributes<Instance>>;
export function withTheme<Props extends object>(
  Component: (props: WithTheme<Props>) => ReactNode,
): ThemedComponent<Props>;
/* @__NO_SIDE_EFFECTS__ */
export function withTheme(given: unknown): unknown {
  const Component = given as FunctionComponent<object> & { defaultProps?: { theme?: object } };
  const { defaultProps } = Component;
  const runsInline = typeof Component === 'function' && !Component.prototype?.isReactComponent && !defaultProps;

  const Themed = forwardRef<unknown, { theme?: object }>((props, ref) => {
    const inner = { ...props, theme: useShownTheme(props.theme, defaultProps?.theme), ...(ref && { ref }) };
    const node = runsInline ? (Component(inner) as ReactNode) : createElement(Component, inner);
    return withOwnStyle(node, props.theme && lookOf(inner.theme));
  });

  Themed.displayName = `WithTheme(${Component.displayName || Component.name || 'Component'})`;
  for (const key of Object.getOwnPropertyNames(Component)) {
    if (!REACT_STATICS.test(key)) Object.defineProperty(Themed, key, Object.getOwnPropertyDescriptor(Component, key)!);
  }
  themedComponents.add(Themed);
  return Themed;
}
