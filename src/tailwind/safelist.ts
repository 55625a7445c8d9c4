import { colorName, mirror } from '../color/steps';
import { strokeClass } from '../paints/definePaint';
import { everyPainting } from '../paints/everyPainting';
import { ownFonts } from '../paints/ownValues';
import * as paints from '../paints/paints';
import { builtColor, isRuntimeTheme } from '../paints/runtimeScope';
import { distinctRoles, roleShades } from '../validation/roles';
import { advise, quote } from '../validation/suggest';
import { everyRadiusClass, ownClasses } from '../paints/themeClasses';
import { DARK, FILLED, RECOLORED, WEAK } from '../paints/variants';
import { weakUtility } from '../styling/merge';
import { TEXT_SIZE_NAMES } from '../styling/textSizes';
import { partsOf } from '../styling/parts';
import type { AnyTheme, ComponentOverride, PropsByComponent } from '../themes/Theme';
import { componentGroups, providerClasses } from './literalClasses.generated';
import { runtimeClasses } from './runtimeShades';
import { themeList, type ThemeSource } from './themeList';

export interface SafelistOptions {
  /** More classes for each theme, such as those that your own components derive from it. */
  extra?: ((theme: AnyTheme) => readonly string[]) | undefined;
  /** Keeps the CSS of only these components, with their parts and what they render. Default: all. */
  components?: readonly (keyof PropsByComponent | (string & {}))[] | undefined;
  /** Also covers every theme from `createThemes({ runtime: true })`, whatever its colours. */
  runtime?: boolean | undefined;
}

const split = (classes: string | undefined): string[] => classes?.split(/\s+/).filter(Boolean) ?? [];

function groupOf(name: string, where: string): (typeof componentGroups)[number] {
  const group = componentGroups.find(({ names }) => names.includes(name));
  if (group) return group;
  const names = componentGroups.flatMap((each) => each.names).sort();
  throw new Error(`Rolewind: ${where} names the component ${quote(name)}${advise(name, names)}`);
}

function checkOverrides({ name: themeName, components = {} }: AnyTheme): void {
  const where = `theme ${quote(themeName)}`;
  for (const [name, override] of Object.entries(components as Record<string, ComponentOverride | undefined>)) {
    groupOf(name, where);
    const parts = partsOf(name) ?? [];
    const stray = Object.keys(override?.classNames ?? {}).find((slot) => !parts.includes(slot));
    if (stray !== undefined)
      throw new Error(`Rolewind: ${where} names the part ${quote(stray)} of ${name}${advise(stray, parts)}`);
  }
}

export function chosenGroups(components: SafelistOptions['components']): typeof componentGroups {
  if (components === undefined) return componentGroups;
  // `@plugin "rolewind/tailwind" { components: Button }` gives one name as a string.
  return [components].flat().map((name) => groupOf(name, 'the components option'));
}

/** What people write in their own `withTheme` components: `bg-${shade}-${intensity}`, with text at the mirror. */
function handDerivedClasses(theme: AnyTheme): string[] {
  const { defaultIntensity, hoverIntensity, selectedIntensity } = theme;
  const intensities = [defaultIntensity, hoverIntensity, selectedIntensity];
  const fills = [...roleShades(theme).values()].flatMap((shade) => [
    ...intensities.flatMap((step) => [`bg-${colorName(shade, step)}`, `text-${colorName(shade, mirror(step))}`]),
    `hover:bg-${colorName(shade, hoverIntensity)}`,
    `hover:text-${colorName(shade, mirror(hoverIntensity))}`,
  ]);
  return [...fills, ...intensities.map((step) => `border-${colorName(theme.neutralColor, step)}`)];
}

function paintClasses(theme: AnyTheme): string[] {
  // By utility, so that a class name is put together once and not for each of its many repeats.
  const colors = new Map<string, Set<string>>();
  const fallbacks = new Map<string, Set<string>>();
  const note = (into: typeof colors, utility: string, color: string): unknown =>
    into.get(utility)?.add(color) ?? into.set(utility, new Set([color]));
  const isRuntime = isRuntimeTheme(theme);
  for (const { canvas, strokes } of everyPainting(theme, distinctRoles(theme))) {
    // With no destructuring, which is slow until compiled, and a build runs this once.
    for (let at = 0; at < strokes.length; at++) {
      const utility = strokes[at]![0];
      const choice = strokes[at]![1];
      note(colors, utility, isRuntime ? builtColor(canvas, utility, choice.color) : choice.color);
      if (choice.fallback) note(fallbacks, utility, choice.fallback);
    }
  }
  const named = (byUtility: typeof colors, variants: string[]): string[] =>
    [...byUtility].flatMap(([utility, used]) =>
      [...used].flatMap((color) => variants.map((variant) => variant + strokeClass([utility, { color }]))),
    );
  // Only a dark theme can be a provider's `darkTheme`.
  return [...named(colors, theme.mode === 'dark' ? ['', DARK] : ['']), ...named(fallbacks, ['', DARK, FILLED])];
}

/** The components' own classes, which no theme decides. */
export const literalClasses = (components: SafelistOptions['components']): string[] => [
  ...new Set([providerClasses, ...chosenGroups(components).map(({ classes }) => classes)].flatMap(split)),
];

const TEXT_SIZES = TEXT_SIZE_NAMES.map((size) => `text-${size}`);

function extraClasses(theme: AnyTheme, extra: SafelistOptions['extra']): string[] {
  const classes: unknown = typeof extra === 'function' ? extra(theme) : (extra ?? []);
  if (Array.isArray(classes) && classes.every((name) => typeof name === 'string')) return classes.flatMap(split);
  throw new Error(
    `Rolewind: extra gave ${quote(classes)} for theme ${quote(theme.name)}. It must return a list of class names.`,
  );
}

/** Every class that components and paints can emit under these themes: sorted, and the same on every run. */
export function safelist(themes: ThemeSource, { extra, components, runtime }: SafelistOptions = {}): string[] {
  const markers = [RECOLORED, ...Object.values(paints).map((paint) => paint.literal)].flatMap(split);
  const classes = [
    ...literalClasses(components),
    ...markers,
    ...everyRadiusClass(),
    ...(runtime ? runtimeClasses() : []),
  ];

  for (const theme of themeList(themes)) {
    checkOverrides(theme);
    classes.push(
      ...paintClasses(theme),
      ...handDerivedClasses(theme),
      // A run-time theme brings the rules for its fonts itself.
      ...ownClasses(theme).filter((name) => !isRuntimeTheme(theme) || !(name in ownFonts(theme))),
      ...extraClasses(theme, extra),
    );
  }
  const weak = [...new Set([...classes, ...TEXT_SIZES])].filter(weakUtility).map((name) => WEAK + name);
  return [...new Set([...classes, ...weak])].sort();
}
