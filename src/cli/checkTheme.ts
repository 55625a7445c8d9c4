import { luminance } from '../color/luminance';
import type { ColorName } from '../color/steps';
import { colorValue } from '../color/tailwindColors';
import { auditTheme, type AuditPair } from '../paints/auditTheme';
import { builtMarker, COMPONENTS_MARKER } from '../paints/fingerprint';
import { isRuntimeTheme } from '../paints/runtimeScope';
import { componentGroups } from '../tailwind/literalClasses.generated';
import { safelist } from '../tailwind/safelist';
import type { AnyTheme } from '../themes/Theme';
import type { BuiltCss } from './builtCss';

export interface ThemeCheck {
  name: string;
  passes: boolean;
  pairs: AuditPair[];
  /** With built CSS: the classes that it lacks. */
  missingClasses?: string[];
  /** With built CSS: it was not built from the theme as it is now. New colours under the same names show only here. */
  isStale?: boolean;
}

/** The colour that a name has on screen: the app's own value where the built CSS shows one. */
export const shownColor = (theme: AnyTheme, color: ColorName, css?: BuiltCss): string =>
  css?.color(color) ?? colorValue(theme, color);

/** An app can give `blue-600` a value of its own, which the audit knows nothing of. */
function asBuilt(pair: AuditPair, theme: AnyTheme, css: BuiltCss): AuditPair {
  const [front, back] = [pair.foreground, pair.background].map(
    (color) => luminance(shownColor(theme, color, css))! + 0.05,
  );
  const ratio = Math.max(front! / back!, back! / front!);
  return { ...pair, ratio: Math.round(ratio * 100) / 100, passes: ratio >= pair.required };
}

/** The plugin's `components` option leaves a list in the CSS. A group counts if all that it renders is there. */
function builtComponents(css: BuiltCss): string[] | undefined {
  const built = css.variables.get(COMPONENTS_MARKER)?.split(/\s+/);
  const isBuilt = (name: string): boolean => !!built?.includes(name);
  return (
    built &&
    componentGroups.filter(({ renders }) => renders.every(isBuilt)).flatMap(({ names }) => names.filter(isBuilt))
  );
}

export function checkTheme(theme: AnyTheme, css?: BuiltCss): ThemeCheck {
  const pairs = auditTheme(theme).map((pair) => (css ? asBuilt(pair, theme, css) : pair));
  const isReadable = pairs.every((pair) => pair.passes);
  if (!css) return { name: theme.name, passes: isReadable, pairs };

  const needed = safelist([theme], { components: builtComponents(css), runtime: isRuntimeTheme(theme) });
  const missingClasses = needed.filter((name) => !css.classes.has(name));
  const isStale = !css.variables.has(builtMarker(theme));
  return { name: theme.name, passes: isReadable && !isStale && !missingClasses.length, pairs, missingClasses, isStale };
}
