// What `rolewind({ runtime: true })` builds: shades whose steps are variables, and every class that could use them.
import { colorName, INTENSITIES, splitColorName } from '../color/steps';
import { strokeClass } from '../paints/definePaint';
import { everyPainting } from '../paints/everyPainting';
import { FAINT_TEXT } from '../paints/fallbacks';
import { runtimeRadiusClasses } from '../paints/themeClasses';
import { BUILT_IN_ROLES, runtimeShade } from '../validation/roles';
import { GROUND_VARIABLES, groundVariable, isRuntimeTheme } from '../paints/runtimeScope';
import { quote } from '../validation/suggest';
import { colorVariable } from '../paints/themeColor';
import { DARK } from '../paints/variants';
import { darkTheme } from '../themes/darkTheme';
import { lightTheme } from '../themes/lightTheme';
import type { AnyTheme, Palette } from '../themes/Theme';

export function runtimePalettes(): Record<string, Palette> {
  const variables = (shade: string): Palette =>
    Object.fromEntries(INTENSITIES.map((step) => [step, `var(${colorVariable(colorName(shade, step))})`])) as Palette;
  return Object.fromEntries(BUILT_IN_ROLES.map(runtimeShade).map((shade) => [shade, variables(shade)]));
}

/** Two themes in which each role has a shade to itself show which roles each utility can take its colour from. */
function* utilitiesByRole(): Generator<[utility: string, role: string | undefined]> {
  for (const base of [lightTheme, darkTheme]) {
    const probe: AnyTheme = { ...base, infoColor: 'sky' };
    for (const { strokes } of everyPainting(probe)) {
      for (const [utility, { color, wanted = color }] of strokes) {
        const [shade] = splitColorName(wanted);
        yield [utility, BUILT_IN_ROLES.find((role) => probe[`${role}Color`] === shade)];
      }
    }
  }
}

/** The colours that a utility can take and that are no step. */
const otherColors = (utility: string): string[] => [
  ...(utility.endsWith('border') ? ['transparent', FAINT_TEXT] : []),
  ...((GROUND_VARIABLES as Record<string, readonly string[]>)[utility] ?? []).map(groundVariable),
];

/** The colours are unknown, so a paint may settle on any step of the role's shade, or on white or black. */
export function runtimeClasses(): string[] {
  const shades = new Map<string, Set<string>>();
  for (const [utility, role] of utilitiesByRole()) {
    if (!shades.has(utility)) shades.set(utility, new Set());
    // Whether a role needs this edge depends on its colour, so the probes do not show them all.
    for (const each of utility === 'aria-pressed:border' ? BUILT_IN_ROLES : role ? [role] : [])
      shades.get(utility)!.add(runtimeShade(each));
  }
  const painted = [...shades].flatMap(([utility, used]) => {
    const steps = [...used].flatMap((shade) => INTENSITIES.map((step) => colorName(shade, step)));
    const colors = utility === 'scheme' ? ['light', 'dark'] : [...steps, 'white', 'black', ...otherColors(utility)];
    return colors.map((color) => strokeClass([utility, { color }])).flatMap((name) => [name, DARK + name]);
  });
  return [...painted, ...runtimeRadiusClasses()];
}

export function refuseRuntimeThemes(themes: readonly AnyTheme[]): void {
  const found = themes.find(isRuntimeTheme);
  if (!found) return;
  throw new Error(
    `Rolewind: theme ${quote(found.name)} is a run-time theme (its palettes are named "runtime-…"), so it is not built. ` +
      `Leave it out of the themes, and turn on the runtime option.`,
  );
}
