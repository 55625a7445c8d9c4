import { isLiteral } from '../color/colorNames';
import { createCanvas } from '../paints/Canvas';
import { builtMarker, COMPONENTS_MARKER, CSS_MARKER, nameMarker, RUNTIME_MARKER } from '../paints/fingerprint';
import { distinctRoles } from '../validation/roles';
import { ALL_COLOR_STATES, colorVariable } from '../paints/themeColor';
import type { AnyTheme } from '../themes/Theme';
import type { AppColors } from './appChecks';
import type { Css } from './PluginApi';
import { chosenGroups, type SafelistOptions } from './safelist';
import { PREFERS_DARK } from './variants';

/** An empty value that minifiers leave alone. */
export const EMPTY = 'var(--rw-unset,)';

/** The variables that `themeColor` reads. */
function colorVariables(theme: AnyTheme, colors: AppColors): [string, string][] {
  const page = createCanvas(theme);
  const roles = distinctRoles(theme);
  const used = ['page', 'inverted', ...roles].flatMap((ground) =>
    roles.flatMap((role) => Object.values(ALL_COLOR_STATES).map((choose) => choose(page.on(ground), role).color)),
  );
  return [...new Set(used)].filter((color) => !isLiteral(color)).map((color) => [colorVariable(color), colors(color)!]);
}

/** Custom properties, and nothing that styles an element. */
export function baseStyles(
  themes: readonly AnyTheme[],
  colors: AppColors,
  { components, runtime }: SafelistOptions,
): Css {
  const built = components && [...new Set(chosenGroups(components).flatMap(({ renders }) => renders))].sort();
  const inDark = { '--rw-if-light': EMPTY, '--rw-if-dark': 'initial' };
  return {
    ':root': {
      ...Object.fromEntries(themes.flatMap((theme) => colorVariables(theme, colors)).sort()),
      ...Object.fromEntries(
        themes
          .flatMap((theme) => [builtMarker(theme), nameMarker(theme)])
          .sort()
          .map((marker) => [marker, '1']),
      ),
      ...(built && { [COMPONENTS_MARKER]: ['ThemeProvider', ...built].join(' ') }),
      ...(runtime && { [RUNTIME_MARKER]: '1' }),
      [CSS_MARKER]: '1',
      '--rw-if-dark': EMPTY,
    },
    '[dir=ltr]': { '--rw-direction': '1' },
    '[dir=rtl]': { '--rw-direction': '-1' },
    // With a class in its selector, 3.4 would build a rule only if the app's source has that word.
    ':root[class~=dark]': inDark,
    [PREFERS_DARK]: { ':root:not([class~=light])': inDark },
  };
}
