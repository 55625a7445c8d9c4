'use client';
import { forwardRef, useContext, type Context, type NamedExoticComponent, type ReactNode, type Ref } from 'react';
import { lookOf } from '../paints/Look';
import { overrideClasses } from '../styling/merge';
import type { AnyTheme, ComponentOverride } from '../themes/Theme';
import { warnIfComponentUnbuilt } from './devChecks';
import { withOwnStyle } from './RuntimeStyle';
import { themedComponents, usePaintTheme } from './useTheme';

// process.env is slow on a server, so this goes first in each check; the second half lets bundlers drop the check.
const IS_DEVELOPMENT = process.env.NODE_ENV !== 'production';

export type Themed<Props> = Props & { theme: AnyTheme };

type AnyProps = Record<string, unknown>;

function withOverride(given: AnyProps, { defaultProps, className = '' }: ComponentOverride): AnyProps {
  const props = { ...given };
  for (const key in defaultProps) if (props[key] === undefined) props[key] = defaultProps[key];
  props.className = overrideClasses(className, props.className as string | undefined);
  return props;
}

/**
 * `component` without the copy of the props, for `Button`, which pages render by the thousand.
 * `Defaults` holds default props from a parent, which win over the theme's.
 */
/* @__NO_SIDE_EFFECTS__ */
export function leanComponent<Props>(
  name: string,
  render: (props: Props, theme: AnyTheme, ref: Ref<never>) => ReactNode,
  Defaults?: Context<AnyProps | undefined>,
): NamedExoticComponent<Props> {
  const Component = forwardRef<never, AnyProps>((given, ref) => {
    // eslint-disable-next-line react-hooks/rules-of-hooks -- the condition is fixed for each component.
    const defaultProps = Defaults && useContext(Defaults);
    const props = defaultProps ? withOverride(given, { defaultProps }) : given;
    const theme = usePaintTheme(props.theme as object | undefined);
    const look = lookOf(theme);
    const override = (look.theme.components as Record<string, ComponentOverride> | undefined)?.[name];
    if (IS_DEVELOPMENT && process.env.NODE_ENV !== 'production') warnIfComponentUnbuilt(name);
    const node = render((override ? withOverride(props, override) : props) as Props, theme, ref);
    return props.theme ? withOwnStyle(node, look) : node;
  });
  Component.displayName = name;
  themedComponents.add(Component);
  return Component as NamedExoticComponent<Props>;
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
  return leanComponent<Props>(name, (props, theme, ref) =>
    render(ref ? { ...props, theme, ref } : { ...props, theme }),
  );
}
