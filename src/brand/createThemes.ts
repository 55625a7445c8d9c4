import { shownHex, toneOf } from '../color/colorSpaces';
import { asPalette } from './ramp';
import { INTENSITIES } from '../color/steps';
import { tailwindPalette } from '../color/tailwindColors';
import { lightTheme } from '../themes/lightTheme';
import type { AnyTheme, Intensity, Palette } from '../themes/Theme';
import { parseTheme } from '../validation/defineTheme';
import { readRecord, type Fail } from '../validation/readPalettes';
import { readRoleColor, type RoleColor, type RoleSource } from './roleColor';
import { BUILT_IN_ROLES, isBuiltInRole, runtimeShade, type BuiltInRole } from '../validation/roles';
import { advise, quote } from '../validation/suggest';
import { paletteName } from './themeNames';

export type RoleColors = { [Role in BuiltInRole]?: RoleColor | undefined } & {
  /** Extra roles. Type their names by augmenting `Roles`. */
  roles?: Record<string, RoleColor> | undefined;
};

const SETTINGS = ['contrast', 'radius', 'fonts', 'components'] as const;

export interface CreateThemesOptions extends RoleColors, Pick<AnyTheme, (typeof SETTINGS)[number]> {
  /** The light theme's name. The dark one adds `-dark`. */
  name: string;
  action: RoleColor;
  /** Colours that differ in the dark theme. */
  dark?: RoleColors | undefined;
  /** For colours that the build has not seen. It needs `rolewind({ runtime: true })` in the Tailwind config. */
  runtime?: boolean | undefined;
}

export interface ThemePair {
  light: AnyTheme;
  dark: AnyTheme;
}

type Mode = keyof ThemePair;
type Sources = Map<string, RoleSource>;

const ROLE_OPTIONS = [...BUILT_IN_ROLES, 'roles'];
const OPTIONS = ['name', ...ROLE_OPTIONS, 'dark', 'runtime', ...SETTINGS];
/** Below this chroma a colour reads as grey. */
const GREY = 0.03;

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

/** A colour that stands out on a dark page stays as it is. Black and dark greys turn nearly white. */
function inDark(source: RoleSource, role: string): RoleSource {
  if (!source.step || (source.step <= 400 && role !== 'neutral')) return source;
  const isInk = role !== 'neutral' && source.step >= 700 && toneOf(source.palette[source.step]).c < GREY;
  return { palette: source.palette, step: isInk ? 100 : undefined };
}

/** Info follows the action colour, unless a message in it would read as a danger, a warning or a success. */
function looksLikeState({ shade, palette }: RoleSource): boolean {
  const { c, h } = toneOf((palette ?? tailwindPalette(shade))[500]);
  return c > 2 * GREY && h < 170;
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
  const [faint, rest, hover]: Intensity[] = mode === 'dark' ? [900, 800, 700] : [100, 200, 300];
  return [faint!, rest!, hover!].filter((step) => step !== solid).slice(-2);
}

function assemble(options: CreateThemesOptions, mode: Mode, sources: Sources, lightSources: Sources): AnyTheme {
  const palettes: Record<string, Palette> = {};
  function shadeOf(role: string): string {
    const { shade, palette } = sources.get(role)!;
    if (shade && !options.runtime) return shade;
    const isShared = palette === lightSources.get(role)?.palette;
    const name = options.runtime ? runtimeShade(role) : paletteName(options.name, isShared ? role : `${role}Dark`);
    palettes[name] = palette ?? asPalette(Object.values(tailwindPalette(shade)).map(shownHex));
    return name;
  }

  const isStrict = String(options.contrast).toUpperCase() === 'AAA';
  const usual = mode === 'dark' ? (isStrict ? 300 : 400) : isStrict ? 700 : 600;
  const solidOf = (role: string): Intensity => sources.get(role)!.step ?? usual;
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
    ...Object.fromEntries(SETTINGS.flatMap((key) => (options[key] === undefined ? [] : [[key, options[key]]]))),
    ...unlessEmpty('roles', extra),
    ...unlessEmpty('selectedIntensities', exceptions),
    ...unlessEmpty('palettes', Object.entries(palettes)),
  });
}

/**
 * A light and a dark theme from brand colours. Each colour becomes a palette that holds it exactly, at the step that
 * the light theme uses for that role's solid fill. Roles that are left out are those of `lightTheme`.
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

  for (const role of BUILT_IN_ROLES) {
    const shade = lightTheme[`${role}Color`];
    if (shade && !light.has(role)) light.set(role, { shade });
  }
  if (!light.has('info') && looksLikeState(light.get('action')!)) light.set('info', { shade: 'sky' });
  const dark: Sources = new Map([...light].map(([role, source]) => [role, inDark(source, role)]));
  for (const [role, source] of darkOnly) dark.set(role, sharePalette(source, light.get(role)));
  return { light: assemble(options, 'light', light, light), dark: assemble(options, 'dark', dark, light) };
}
