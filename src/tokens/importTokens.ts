import { basename, dirname, resolve } from 'node:path';
import { readColor } from '../color/readColor';
import { INTENSITIES } from '../color/steps';
import { createThemes, type RoleColors } from '../brand/createThemes';
import type { RoleColor } from '../brand/roleColor';
import { BUILT_IN_ROLES, isBuiltInRole, roleShades, selectedIntensity } from '../validation/roles';
import type { AnyTheme } from '../themes/Theme';
import { findRadius } from './findRadius';
import { findRoles, shownPath, type RoleMap } from './findRoles';
import { readSource } from './readSource';
import { findSwatches, type Swatch, type Swatches } from './swatches';
import { some, wordsOf, type Tokens, type TokenSource } from './Token';
import { chooser } from './variants';

export interface ImportOptions {
  name?: string | undefined;
  map?: RoleMap | undefined;
  /** Resolver contexts or Tokens Studio themes to prefer. */
  use?: readonly string[] | undefined;
}

export interface Imported {
  format: string;
  themes: AnyTheme[];
  mapped: string[];
  filled: string[];
  skipped: string[];
}

type Roles = Map<string, Swatch>;

function nameFromPath(path: string): string {
  const file = basename(resolve(path));
  return (file.startsWith('$') ? basename(dirname(resolve(path))) : file.replace(/(.)\..*/, '$1')).normalize();
}

function roleColor({ color, scale }: Swatch): RoleColor {
  return scale ? { ...scale, ...(color && { DEFAULT: color }) } : color!;
}

function roleColors(roles: Roles): RoleColors {
  const entries = [...roles].map(([role, swatch]) => [role, roleColor(swatch)] as const);
  const extra = entries.filter(([role]) => !isBuiltInRole(role));
  return { ...Object.fromEntries(entries.filter(([role]) => isBuiltInRole(role))), roles: Object.fromEntries(extra) };
}

/** What each role was given, and which of its steps the file lacks or had to give up. */
function describeRoles(roles: Roles, theme: AnyTheme, report: Imported): void {
  for (const [role, { path, color, scale }] of roles) {
    const label = theme.mode === 'dark' ? `${role} (dark)` : role;
    const palette = theme.palettes?.[roleShades(theme).get(role)!];
    const step = selectedIntensity(theme, role);
    report.mapped.push(`${label}: ${shownPath(path)} → ${palette ? `${palette[step]} at step ${step}` : color}`);
    if (!palette) continue;

    const given = [color, ...Object.values(scale ?? {})];
    const made = INTENSITIES.filter((at) => !given.includes(palette[at]));
    if (made.length)
      report.filled.push(`${label}: ${made.length > 9 ? 'the other 10 steps' : `step ${made.join(', ')}`}`);
    const kept = Object.values(palette);
    const lost = Object.entries(scale ?? {}).filter(([, value]) => !kept.includes(readColor(value).color!));
    if (lost.length) report.skipped.push(`${label}: no room for the scale's step ${some(lost.map(([at]) => at))}`);
  }
}

function describeRest(tokens: Tokens, { all, steps }: Swatches, roles: Roles, warn: (note: string) => void): void {
  const chosen = [...roles.values()];
  const isUsed = (swatch: Swatch): boolean =>
    chosen.some((each) => each === swatch || (!swatch.color && swatch.scale === each.scale));
  const colors = [...all.values()].filter(({ isDoubtful }) => !isDoubtful);
  const spare = colors.filter((swatch) => !swatch.problem && !isUsed(swatch)).map(({ path }) => shownPath(path));
  const faultySteps = [...steps.values()].filter(({ scale }) => scale);
  for (const { path, problem } of [...colors, ...faultySteps]) if (problem) warn(`${path} ${problem}`);
  if (spare.length) warn(`colours with no role: ${some(spare)}`);

  const isColor = (path: string): boolean => {
    const swatch = all.get(path) ?? steps.get(path);
    return !!swatch && !swatch.isDoubtful;
  };
  const others = [...tokens.keys()].filter((path) => !isColor(path));
  if (others.length) warn(`tokens that are not colours: ${some(others, 4)}`);
}

/** A file with no dark mode of its own may still have `dark.primary` or `light-dark()`. */
const mentionsDark = (tokens: Tokens): boolean =>
  [...tokens].some(
    ([path, { text }]) => text.startsWith('light-dark(') || (/dark/i.test(path) && wordsOf(path).includes('dark')),
  );

function themesFromTokens(
  source: TokenSource,
  name: string,
  map: RoleMap,
  report: Imported,
  warn: (note: string) => void,
): AnyTheme[] {
  const swatches = findSwatches(source.light, 'light');
  const roles = findRoles(swatches, 'light', map, warn);
  const warnOfDark = (note: string): void => warn(`in dark mode, ${note}`);
  const darkTokens = source.dark ?? (mentionsDark(source.light) ? source.light : undefined);
  const inDark = darkTokens ? findRoles(findSwatches(darkTokens, 'dark'), 'dark', map, warnOfDark) : [];
  // The neutral palette serves both modes: its light steps are one's page and its dark steps the other's.
  const differs = ([role, swatch]: [string, Swatch]): boolean =>
    role !== 'neutral' &&
    roles.has(role) &&
    JSON.stringify(roleColor(swatch)) !== JSON.stringify(roleColor(roles.get(role)!));
  const darkRoles: Roles = new Map([...inDark].filter(differs));
  const [radiusPath, radius] = findRadius(source.light, swatches) ?? [];

  const action = roleColor(roles.get('action')!);
  const { light, dark } = createThemes({ ...roleColors(roles), name, action, dark: roleColors(darkRoles), radius });

  describeRoles(roles, light, report);
  describeRoles(darkRoles, dark, report);
  if (radius) report.mapped.push(`radius: ${radiusPath} → ${radius}`);
  for (const role of BUILT_IN_ROLES.filter((each) => !roles.has(each))) {
    report.filled.push(`${role}: ${light[`${role}Color`] ?? 'the action colour'}`);
  }
  if (!darkRoles.size) report.filled.push('the dark theme, from the same palettes');
  describeRest(new Map([...source.light].filter(([path]) => path !== radiusPath)), swatches, roles, warn);
  return [light, dark];
}

function renamed(themes: AnyTheme[], name: string | undefined): AnyTheme[] {
  if (name === undefined) return themes;
  const darkCount = themes.filter(({ mode }) => mode === 'dark').length;
  if (darkCount > 1 || themes.length - darkCount > 1) {
    throw new Error(`--name cannot rename the ${themes.length} themes in this export. Leave it out.`);
  }
  return themes.map((theme) => ({ ...theme, name: theme.mode === 'dark' && themes[1] ? `${name}-dark` : name }));
}

/** Themes from a token file, with an account of what was mapped, filled in and skipped. */
export function importTokens(path: string, { name, map = new Map(), use = [] }: ImportOptions = {}): Imported {
  const notes = new Set<string>();
  const warn = (note: string): void => void notes.add(note);
  const variants = chooser(use);
  const source = readSource(path, variants, warn);
  const unused = variants.unused();
  if (unused.length) warn(`themes or contexts that --use can choose: ${some(unused)}`);

  const report: Imported = { format: source.format, themes: [], mapped: [], filled: [], skipped: [] };
  if ('themes' in source) {
    if (map.size) throw new Error(`${path} is a Rolewind export, whose roles are mapped already. Remove --map.`);
    report.themes = renamed(source.themes, name);
    report.mapped = source.themes.map((theme) => `the theme ${theme.name}, whole`);
  } else {
    report.themes = themesFromTokens(source, name ?? (source.name?.trim() || nameFromPath(path)), map, report, warn);
  }
  return { ...report, skipped: [...report.skipped, ...notes] };
}
