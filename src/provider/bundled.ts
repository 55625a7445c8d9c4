'use client';
import { forwardRef, useContext, type NamedExoticComponent, type ReactNode, type Ref } from 'react';
import { ThemeContext } from 'styled-components';
import { themeOf } from '../paints/lookOf';
import type { AnyTheme, ComponentOverride } from '../themes/Theme';
import { warnIfComponentUnbuilt } from './devChecks';
import { checkPlace } from './partPlaces';
import { checkClassNames } from './parts/checkClassNames';
import type { AnyProps } from './parts/withOverride';
import { watchContrast } from './readability/watchContrast';
import { withOwnStyle } from './RuntimeStyle';
import { resolveLook, themedComponents } from './useTheme';

// process.env is slow on a server, so this goes first in each check; the second half lets bundlers drop the check.
const IS_DEVELOPMENT = process.env.NODE_ENV !== 'production';

/**
 * The outer layer of every bundled component. `useProps` applies the theme's override for `name`. Only `Button` brings
 * its own, so that an app with just buttons has no code for parts; the rest use `component` or `leanComponent`.
 */
/* @__NO_SIDE_EFFECTS__ */
export function bundled<Props>(
  name: string,
  useProps: (given: AnyProps, override: ComponentOverride | undefined) => AnyProps,
  render: (props: Props, theme: AnyTheme, ref: Ref<never>) => ReactNode,
): NamedExoticComponent<Props> {
  const Component = forwardRef<never, AnyProps>((given, ref) => {
    const look = resolveLook(useContext(ThemeContext), given.theme as object | undefined);
    const override = (look.theme.components as Record<string, ComponentOverride> | undefined)?.[name];
    if (IS_DEVELOPMENT && process.env.NODE_ENV !== 'production') {
      // One that is inside another bundled component is handed all of that one's.
      if (given['data-rw'] !== '') checkClassNames(name, given.classNames);
      checkClassNames(name, override?.classNames, "the theme's ");
    }
    const props = useProps(given, override);
    let node = render(props as Props, themeOf(look), ref);
    if (IS_DEVELOPMENT && process.env.NODE_ENV !== 'production') {
      warnIfComponentUnbuilt(name);
      node = watchContrast(checkPlace(name, node), name, look, props);
    }
    return given.theme ? withOwnStyle(node, look) : node;
  });
  Component.displayName = name;
  themedComponents.add(Component);
  return Component as NamedExoticComponent<Props>;
}
