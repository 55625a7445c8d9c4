'use client';
import { forwardRef, type NamedExoticComponent, type ReactNode } from 'react';
import { lookOf } from '../paints/Look';
import { overrideClasses } from '../styling/cn';
import type { AnyTheme, ComponentOverride } from '../themes/Theme';
import { warnIfComponentUnbuilt } from './devChecks';
import { withRuntimeStyle } from './RuntimeStyle';
import { themedComponents, usePaintTheme } from './useTheme';

export type Themed<Props> = Props & { theme: AnyTheme };

type AnyProps = Record<string, unknown>;

function applyOverride(props: AnyProps, { defaultProps, className = '' }: ComponentOverride): void {
  for (const key in defaultProps) if (props[key] === undefined) props[key] = defaultProps[key];
  props.className = overrideClasses(className, props.className as string | undefined);
}

/**
 * `withTheme` for the bundled components. It applies the theme's overrides for `name`, and leaves out the
 * subscription to the mode, which a component that takes all its colour from paints does not need.
 */
/* @__NO_SIDE_EFFECTS__ */
export function component<Props>(
  name: string,
  render: (props: Themed<Props>) => ReactNode,
): NamedExoticComponent<Props> {
  const Component = forwardRef<unknown, AnyProps>((given, ref) => {
    const theme = usePaintTheme(given.theme as object | undefined);
    const props: AnyProps = { theme, ...given };
    props.theme = theme;
    if (ref) props.ref = ref;

    const look = lookOf(theme);
    const override = (look.theme.components as Record<string, ComponentOverride> | undefined)?.[name];
    if (override) applyOverride(props, override);
    if (process.env.NODE_ENV !== 'production') warnIfComponentUnbuilt(name);
    const node = render(props as Themed<Props>);
    return given.theme && look.scope ? withRuntimeStyle(node, look) : node;
  });
  Component.displayName = name;
  themedComponents.add(Component);
  return Component as NamedExoticComponent<Props>;
}
