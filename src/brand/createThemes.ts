import { nameOfColor } from '../color/colorNames';
import { shownHex } from '../color/colorSpaces';
import { hexOf } from '../color/difference';
import { INTENSITIES } from '../color/steps';
import { tailwindPalette } from '../color/tailwindColors';
import { createCanvas } from '../paints/Canvas';
import { lightTheme } from '../themes/lightTheme';
import type { AnyTheme, Grounds, Intensity, Palette } from '../themes/Theme';
import { parseTheme } from '../validation/defineTheme';
import { readRecord, type Fail } from '../validation/readPalettes';
import { BUILT_IN_ROLES, isBuiltInRole, runtimeShade, type BuiltInRole } from '../validation/roles';
import { advise, quote } from '../validation/suggest';
import { darkGrounds, darkSources } from './darkColors';
import { addDefaultRoles, neutralFor, paletteIn, solidStep, type Sources } from './defaultRoles';
import { asPalette } from './ramp';
import { readGrounds, readSettings, SETTINGS } from './readSettings';
import { readRoleColor, type RoleColor, type RoleSource } from './roleColor';
import { paletteName } from './themeNames';

export type RoleColors = { [Role in BuiltInRole]?: RoleColor | undefined } & {
  /** Extra roles. Type their names by augmenting `Roles`. */
  roles?: Record<string, RoleColor> | undefined;
};

export interface CreateThemesOptions extends RoleColors, Pick<AnyTheme, (typeof SETTINGS)[number]> {
  /** The light theme's name. The dark one adds `-dark`. */
  name: string;
  action: RoleColor;
  /** The light theme's grounds, in any CSS colours. */
  grounds?: Grounds | undefined;
  /** Colours that differ in the dark theme. */
  dark?: (RoleColors & Pick<CreateThemesOptions, 'grounds'>) | undefined;
  /** For colours that the build has not seen. It needs `rolewind({ runtime: true })` in the Tailwind config. */
  runtime?: boolean | undefined;
}

export interface ThemePair {
  light: AnyTheme;
  dark: AnyTheme;
}

type Mode = keyof ThemePair;

const ROLE_OPTIONS = [...BUILT_IN_ROLES, 'roles', 'grounds'];
const OPTIONS = ['name', ...ROLE_OPTIONS, 'dark', 'runtime', ...SETTINGS];

function readSources(given: Record<string, unknown>, known: string[], prefix: string, fail: Fail): Sources {
  const stray = Object.keys(given).find((key) => !known.includes(key));
  if (stray) fail(quote(prefix + stray), `is not an option${advise(stray.replace(/Colou?r$/, ''), known)}`);

  const extra = Object.entries(readRecord(given.roles ?? {}, `${prefix}roles`, fail));
  const taken = extra.find(([role]) => isBuiltInRole(role))?.[0];
  if (taken) fail(`${prefix}roles`, `has the name "${taken}", which is built in. Set ${prefix}${taken} instead.`);
  // An API gives null for a colour that a customer has not set.
  const colors = [...BUILT_IN_ROLES.map((role) => [role, given[role]] as const), ...extra].filter(
    ([, value]) => value !== undefined && value !== null,
  );
  return new Map(colors.map(([role, value]) => [role, readRoleColor(value, prefix + role, role === 'neutral', fail)]));
}

/** A dark colour that is a step of the light palette shares that palette. */
function sharePalette(source: RoleSource, light: RoleSource | undefined): RoleSource {
  const { palette } = light ?? {};
  if (!source.palette || !palette) return source;
  if (!source.step) return INTENSITIES.every((at) => palette[at] === source.palette[at]) ? { palette } : source;
  const step = INTENSITIES.find((at) => palette[at] === source.palette[source.step!]);
  return step ? { palette, step } : source;
}

/** The soft fills keep clear of the solid one, so that rest, hover and pressed all differ. */
function softIntensities(mode: Mode, solid: Intensity): Intensity[] {
  return mode === 'dark' ? [950, 900] : ([100, 200, 300] as const).filter((step) => step !== solid).slice(-2);
}

const usualStep = ({ contrast }: Partial<AnyTheme>): Intensity =>
  String(contrast).toUpperCase() === 'AAA' ? 700 : 600;

function assemble(
  options: CreateThemesOptions,
  fields: Partial<AnyTheme> & { mode: Mode },
  sources: Sources,
  lightSources: Sources,
): AnyTheme {
  const { mode, grounds = {}, ...settings } = fields;
  const palettes: Record<string, Palette> = {};
  function shadeOf(role: string): string {
    const { shade, palette } = sources.get(role)!;
    if (shade && !options.runtime) return shade;
    const isShared = palette === lightSources.get(role)?.palette;
    const name = options.runtime ? runtimeShade(role) : paletteName(options.name, isShared ? role : `${role}Dark`);
    palettes[name] = palette ?? asPalette(Object.values(tailwindPalette(shade)).map(shownHex));
    return name;
  }

  const solidOf = (role: string): Intensity => sources.get(role)!.step ?? usualStep(settings);
  const selectedIntensity = solidOf('action');
  const [defaultIntensity, hoverIntensity] = softIntensities(mode, selectedIntensity);

  const roles = [...sources.keys()];
  const builtIn = BUILT_IN_ROLES.filter((role) => sources.has(role)).map((role) => [`${role}Color`, shadeOf(role)]);
  const extra = roles.filter((role) => !isBuiltInRole(role)).map((role) => [role, shadeOf(role)]);
  const exceptions = roles.map((role) => [role, solidOf(role)]).filter(([, step]) => step !== selectedIntensity);
  const unlessEmpty = (field: string, entries: unknown[][]): object | false =>
    entries.length > 0 && { [field]: Object.fromEntries(entries) };

  return parseTheme({
    name: mode === 'dark' ? `${options.name}-dark` : options.name,
    ...Object.fromEntries(builtIn),
    ...{ defaultIntensity, hoverIntensity, selectedIntensity, mode },
    ...settings,
    ...unlessEmpty('grounds', Object.entries(grounds)),
    ...unlessEmpty('roles', extra),
    ...unlessEmpty('selectedIntensities', exceptions),
    ...unlessEmpty('palettes', Object.entries(palettes)),
  });
}

/**
 * A light and a dark theme from brand colours. Each colour becomes a palette that holds it exactly, at the step that
 * the light theme uses for that role's solid fill. Roles that are left out are chosen to suit it.
 */
export function createThemes(options: CreateThemesOptions): ThemePair {
  const fail: Fail = (field, problem) => {
    throw new Error(`Rolewind: in createThemes, ${field} ${problem}`);
  };
  const given = readRecord(options, 'the argument', fail);
  const light = readSources(given, OPTIONS, '', fail);
  const darkOnly = readSources(readRecord(given.dark ?? {}, 'dark', fail), ROLE_OPTIONS, 'dark.', fail);
  if (typeof given.name !== 'string' || !given.name.trim()) fail('name', 'is missing. Give some text, such as "acme".');
  if (!light.has('action')) fail('action', 'is missing. Give your brand colour, such as "#e4002b", or a shade.');

  const extra = [...light.keys(), ...darkOnly.keys()].find((role) => !isBuiltInRole(role));
  if (options.runtime && extra) {
    fail(`roles.${extra}`, 'has no run-time shade: only the built-in roles do. Remove it, or remove runtime.');
  }

  const settings = readSettings(given, fail);
  const usual = usualStep(settings);
  const stock = createCanvas({ ...lightTheme, contrast: usual === 700 ? 'AAA' : 'AA' });
  const lightStep = (source: RoleSource): Intensity => solidStep(source, usual, stock);
  const hex = (color: string): string => hexOf(lightTheme, nameOfColor(color));

  const grounds = readGrounds(given.grounds, 'grounds', !!options.runtime, fail);
  const brand = paletteIn(light.get('action')!)[lightStep(light.get('action')!)];
  const ownNeutral = darkOnly.get('neutral') ?? light.get('neutral');
  const isPageTinted = grounds.page && neutralFor(hex(grounds.page), 0.006) !== 'neutral';
  if (!light.has('neutral'))
    light.set('neutral', { shade: isPageTinted ? neutralFor(hex(grounds.page!), 0) : neutralFor(brand) });
  addDefaultRoles(light, usual, stock);

  const ownInDark = readGrounds(options.dark?.grounds, 'dark.grounds', !!options.runtime, fail);
  const inDark = darkGrounds(ownNeutral ? paletteIn(ownNeutral)[700] : brand, ownInDark, hex);
  for (const [role, source] of darkOnly) darkOnly.set(role, sharePalette(source, light.get(role)));
  const dark = darkSources(light, darkOnly, hex(inDark.surface), stock, lightStep);
  return {
    light: assemble(options, { ...settings, mode: 'light', grounds }, light, light),
    dark: assemble(options, { ...settings, mode: 'dark', grounds: inDark }, dark, light),
  };
}
