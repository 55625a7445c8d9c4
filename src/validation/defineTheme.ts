import { luminanceTable } from '../color/luminanceTable';
import { INTENSITIES } from '../color/steps';
import type { AnyTheme, Intensity, Shade, Theme } from '../themes/Theme';
import { isAriaRole } from './ariaRoles';
import { CHOICES, INTENSITY_FIELDS, isSharedName, SHADE_FIELDS, THEME_FIELDS } from './fields';
import { checkLook, isLength, RADIUS_NAMES, readFont } from './readLook';
import { readPalettes, readRecord, type Fail } from './readPalettes';
import { BUILT_IN_ROLES, isBuiltInRole } from './roles';
import { advise, closest, quote } from './suggest';

type ShadeField = (typeof SHADE_FIELDS)[number];
type IntensityField = (typeof INTENSITY_FIELDS)[number];
type TypedShade = Shade | 'grey' | Capitalize<Shade | 'grey'> | Uppercase<Shade | 'grey'>;

/** A theme as people type it: `'Blue'`, `'grey'` and `'200'` are fine. */
export type ThemeInput<Own extends string = never> = Omit<
  Theme<Own>,
  ShadeField | IntensityField | 'infoColor' | 'roles' | 'palettes'
> &
  Record<ShadeField, TypedShade | NoInfer<Own>> &
  Record<IntensityField, Intensity | `${Intensity}`> & {
    infoColor?: TypedShade | NoInfer<Own>;
    roles?: Record<string, TypedShade | NoInfer<Own>>;
    palettes?: Theme<Own>['palettes'];
  };

// A role is also a `background` value and the end of `bg-*`, `text-*` and `btn-*` classes.
const TAKEN_ROLES =
  /^(page|surface|inverted|muted|white|black|transparent|current|inherit|soft|solid|outline|ghost|xs|sm|md|lg|xl|base|left|right|center|start|end|on[A-Z].*)$/;

/** `lenient` repairs what people type; without it the same slips are errors, since the theme is used as it is. */
function readTheme(input: unknown, lenient: boolean): AnyTheme {
  const given = readRecord(input, 'the theme', (field, problem) => {
    throw new Error(`Rolewind: ${field} ${problem}`);
  });
  const fail: Fail = (field, problem) => {
    const label = typeof given.name === 'string' && given.name ? `theme ${quote(given.name)}` : 'a theme with no name';
    throw new Error(`Rolewind: in ${label}, ${field} ${problem}`);
  };

  function choose<T extends string | number>(value: unknown, field: string, choices: readonly T[], hint = ''): T {
    if (value === undefined) fail(field, `is missing${advise(value, choices)}`);
    const typed = typeof value === 'object' ? '' : String(value).trim().toLowerCase();
    const match =
      choices.find((choice) => choice === value) ??
      choices.find((choice) => String(choice).toLowerCase() === (typed === 'grey' ? 'gray' : typed));
    if (match === undefined) fail(field, `is ${quote(value)}${hint}${advise(value, choices)}`);
    if (match !== value && !lenient) {
      fail(field, `is ${quote(value)}. Write ${quote(match)}, or pass the theme through defineTheme().`);
    }
    return match;
  }

  function mapField(field: string, read: (value: unknown, key: string, path: string) => unknown): void {
    if (given[field] === undefined) return;
    const entries = Object.entries(readRecord(given[field], field, fail)).filter(([, value]) => value !== undefined);
    theme[field] = Object.fromEntries(entries.map(([key, value]) => [key, read(value, key, `${field}.${key}`)]));
  }

  const theme: Record<string, unknown> = { ...given, mode: undefined };
  if (lenient) {
    for (const key of Object.keys(given)) {
      const meant = !THEME_FIELDS.includes(key as never) && closest(key, THEME_FIELDS);
      if (meant && !isSharedName(meant) && !(meant in given))
        fail(quote(key), `is not a field (did you mean ${meant}?).`);
    }
  }
  if (typeof given.name !== 'string' || !given.name.trim())
    fail('name', 'is missing. Give it some text, such as "ocean".');
  if (given.palettes !== undefined) theme.palettes = readPalettes(given.palettes, fail);

  const shades = [...Object.keys(theme.palettes ?? {}), ...Object.keys(luminanceTable)];
  function readShade(value: unknown, field: string): string {
    const text = typeof value === 'string' ? value : '';
    const withStep = /^([a-z\d-]+)-\d+$/i.exec(text)?.[1];
    const hint = withStep
      ? `, but a shade has no step: the intensities add it (did you mean ${withStep}?)`
      : /^#|\(/.test(text)
        ? ', a colour. A role takes a shade; createThemes() makes one from a colour'
        : '';
    return choose(value, field, shades, hint);
  }

  for (const field of SHADE_FIELDS) theme[field] = readShade(given[field], field);
  if (given.infoColor !== undefined) theme.infoColor = readShade(given.infoColor, 'infoColor');
  for (const field of INTENSITY_FIELDS) theme[field] = choose(given[field], field, INTENSITIES);
  for (const field of ['mode', 'contrast'] as const) {
    if (given[field] !== undefined) theme[field] = choose(given[field], field, CHOICES[field]);
  }
  if (given.radius !== undefined && !isLength(given.radius)) {
    theme.radius = choose(given.radius, 'radius', RADIUS_NAMES, ', which is no length such as "0.625rem" and no name');
  }

  mapField('roles', (shade, role, path) => {
    const reject = (reason: string): never => fail('roles', `has the name ${quote(role)}, ${reason}`);
    if (!/^[a-z][a-zA-Z\d]*(-[a-z\d]+)*$/.test(role))
      reject('which cannot be part of a class. Use one like "brandAlt".');
    if (isBuiltInRole(role)) reject(`which is built in. Set ${role}Color instead.`);
    if (isAriaRole(role)) reject('which is an ARIA role and would go to the DOM. Choose another name.');
    if (TAKEN_ROLES.test(role) || role in Object.prototype) reject('which is reserved. Choose another name.');
    return readShade(shade, path);
  });
  mapField('selectedIntensities', (intensity, role, path) => {
    const roles = [...BUILT_IN_ROLES, ...Object.keys(theme.roles ?? {})];
    if (!roles.includes(role)) fail('selectedIntensities', `names the role ${quote(role)}${advise(role, roles)}`);
    return choose(intensity, path, INTENSITIES);
  });
  mapField('fonts', (font, use, path) => {
    const uses = ['body', 'heading', 'mono'];
    if (!uses.includes(use)) fail('fonts', `has the key ${quote(use)}${advise(use, uses)}`);
    return readFont(font, path, fail);
  });
  mapField('components', (value, _name, path) => {
    const override = readRecord(value, path, fail);
    const keys = ['defaultProps', 'className', 'classNames', 'variants'];
    for (const key of Object.keys(override)) {
      if (!keys.includes(key)) fail(path, `has the key ${quote(key)}${advise(key, keys)}`);
    }
    if (override.defaultProps !== undefined) readRecord(override.defaultProps, `${path}.defaultProps`, fail);
    if (override.className !== undefined && typeof override.className !== 'string') {
      fail(`${path}.className`, `is ${quote(override.className)}. Give a string of classes.`);
    }
    for (const [slot, classes] of Object.entries(readRecord(override.classNames ?? {}, `${path}.classNames`, fail))) {
      if (classes !== undefined && typeof classes !== 'string')
        fail(`${path}.classNames.${slot}`, `is ${quote(classes)}. Give a string of classes.`);
    }
    for (const [prop, byValue] of Object.entries(readRecord(override.variants ?? {}, `${path}.variants`, fail))) {
      const props = ['variant', 'size'];
      if (!props.includes(prop)) fail(`${path}.variants`, `has the key ${quote(prop)}${advise(prop, props)}`);
      for (const [name, classes] of Object.entries(readRecord(byValue, `${path}.variants.${prop}`, fail))) {
        if (typeof classes !== 'string')
          fail(`${path}.variants.${prop}.${name}`, `is ${quote(classes)}. Give a string of classes.`);
      }
    }
    return override;
  });

  checkLook(theme as unknown as AnyTheme, fail);
  return theme as unknown as AnyTheme;
}

/** Validates a theme and tidies what people type. Throws an error that names the field and the valid choices. */
export const defineTheme = <Own extends string = never>(input: ThemeInput<Own>): Theme<Own> =>
  readTheme(input, true) as Theme<Own>;

/** `defineTheme` for data of unknown type, such as parsed JSON. */
export const parseTheme = (input: unknown): AnyTheme => readTheme(input, true);

/** Throws unless `input` is a valid theme just as it stands. */
export function assertTheme(input: unknown): asserts input is AnyTheme {
  readTheme(input, false);
}
