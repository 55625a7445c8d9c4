// Our themes as DTCG 2025.10, and back. Colours are tokens; what DTCG has no word for goes under `$extensions`.
import { isLiteral } from '../../color/colorNames';
import { readColor } from '../../color/readColor';
import { INTENSITIES, splitColorName, type ColorName } from '../../color/steps';
import { colorValue, isShade, paletteOf, tailwindPalette } from '../../color/tailwindColors';
import { createCanvas, type Choice } from '../../paints/Canvas';
import { parseTheme } from '../../validation/defineTheme';
import { themeFields } from '../../validation/fields';
import { roleShades } from '../../validation/roles';
import { quote } from '../../validation/suggest';
import { showsEverywhere } from '../../paints/edges';
import { COLOR_STATES, GROUND_COLORS } from '../../paints/themeColor';
import { slug } from '../../brand/themeNames';
import { sharedPalettes } from '../../tailwind/themeList';
import type { AnyTheme, Palette } from '../../themes/Theme';
import { aliasResolver } from '../read/aliases';
import { cssFromDtcg, dtcgFromCss } from '../read/formats/dtcgColor';
import { jsonTokens, nodeAt } from '../read/formats/jsonTokens';
import { isObject, type JsonObject } from '../read/parseJson';
import { groupPath } from '../Token';

/** Raise it when an older release would misread a new export. Every earlier version must keep opening. */
export const FORMAT_VERSION = 1;

const extension = (data: object): object => ({ $extensions: { rolewind: data } });
const extensionOf = (node: unknown): unknown => nodeAt(node, ['$extensions', 'rolewind']);
const mapValues = <T>(source: Record<string, T>, change: (value: T, key: string) => unknown): object =>
  Object.fromEntries(Object.entries(source).map(([key, value]) => [key, change(value, key)]));

/** What reading a colour's token gives. A colour that is spelt another way keeps its spelling beside the token. */
const readBack = (css: string): string | undefined => readColor(cssFromDtcg({ ...dtcgFromCss(css) })).color;

const paletteTokens = (palette: Palette, shade: string): object =>
  mapValues(palette, (css) => ({
    $value: dtcgFromCss(css),
    ...(!isShade(shade) && readBack(css) !== css && extension({ css })),
  }));

/** An alias, or the colour itself where it is no step of a palette in the export. */
function tokenValue(theme: AnyTheme, color: ColorName): string | object {
  const [shade, step] = splitColorName(color);
  const isExported = step ? [...roleShades(theme).values()].includes(shade) : !isLiteral(color);
  return isExported ? `{palette.${[shade, step].filter(Boolean).join('.')}}` : dtcgFromCss(colorValue(theme, color));
}

/** The colours that the paints choose, as aliases, by role and state. A role's own token is its solid fill. */
function roleAliases(theme: AnyTheme): Record<string, Record<string, string | object>> {
  const canvas = createCanvas(theme);
  const aliases = (role: string): object =>
    mapValues({ $root: COLOR_STATES.selected, ...COLOR_STATES }, (choose) => {
      const choice: Choice = choose(canvas, role);
      // A token holds one colour, so an edge that has several gives the one that passes everywhere.
      return tokenValue(theme, (choice.parts?.find(({ color }) => showsEverywhere(canvas, color)) ?? choice).color);
    });
  return Object.fromEntries([...roleShades(theme).keys()].map((role) => [role, aliases(role) as never]));
}

function assertData(value: unknown, path: string): void {
  const isPlain = typeof value === 'object' && value !== null && !('$$typeof' in value);
  if (isPlain) for (const [key, inner] of Object.entries(value)) assertData(inner, `${path}.${key}`);
  else if (Object(value) === value) throw new Error(`${path} is not plain data, so JSON cannot hold it. Remove it.`);
}

function themeGroup(theme: AnyTheme): object {
  const fields = themeFields(theme);
  assertData(fields, `in theme ${quote(theme.name)}, theme`);
  return {
    ...extension({ ...fields, palettes: theme.palettes && Object.keys(theme.palettes) }),
    // For design tools. An import reads the grounds from the extension.
    ...(fields.grounds && {
      _grounds: mapValues(GROUND_COLORS, (choose) => ({
        $value: tokenValue(theme, choose(createCanvas(theme)).color),
      })),
    }),
    ...mapValues(roleAliases(theme), (states) => mapValues(states, ($value) => ({ $value }))),
  };
}

export function exportTokens(themes: readonly AnyTheme[]): object {
  const used = themes.flatMap((theme) =>
    [...roleShades(theme).values()].map((shade) => [shade, paletteOf(theme, shade)]),
  );
  const palettes: Record<string, Palette> = { ...Object.fromEntries(used), ...sharedPalettes(themes) };
  const groups = new Map<string, object>();
  for (const theme of themes) {
    const key = slug(theme.name);
    groups.set(groups.has(key) ? `${key}_${groups.size + 1}` : key, themeGroup(theme));
  }
  return {
    $schema: 'https://www.designtokens.org/schemas/2025.10/format.json',
    ...extension({ version: FORMAT_VERSION }),
    palette: {
      $type: 'color',
      white: { $value: dtcgFromCss('white') },
      black: { $value: dtcgFromCss('black') },
      ...mapValues(palettes, paletteTokens),
    },
    theme: { $type: 'color', ...Object.fromEntries(groups) },
  };
}

export const isExport = (document: JsonObject): boolean => isObject(extensionOf(document));

/** The themes in an export. An own palette is read from its tokens, so that a designer's edits to it come back. */
export function themesFromExport(document: JsonObject, warn: (note: string) => void): AnyTheme[] {
  const { version } = extensionOf(document) as JsonObject;
  if (version !== FORMAT_VERSION) {
    throw new Error(
      `this export has format version ${quote(version)}, and this release reads ${FORMAT_VERSION}. Update rolewind.`,
    );
  }
  const tokens = jsonTokens(document);
  const resolve = aliasResolver(tokens);

  function colorAt(shade: string, step: number): string {
    const path = `palette.${shade}.${step}`;
    const resolved = tokens.has(path) ? resolve(path) : { problem: 'is missing' };
    if (resolved.problem !== undefined) throw new Error(`${path} ${resolved.problem}. Give it a colour.`);
    const { color, problem } = readColor(resolved.text);
    if (!color) throw new Error(`${path} is ${quote(resolved.text)}, ${problem}. Give an opaque colour.`);
    const css = nodeAt(extensionOf(nodeAt(document, ['palette', shade, `${step}`])), ['css']);
    return typeof css === 'string' && readColor(css).color && readBack(css) === color ? css : color;
  }

  function warnOfIgnoredEdits(theme: AnyTheme, key: string): void {
    for (const shade of [...roleShades(theme).values()].filter(isShade)) {
      const isEdited = INTENSITIES.some((step) => colorAt(shade, step) !== readBack(tailwindPalette(shade)[step]));
      if (isEdited) warn(`palette.${shade} differs from Tailwind's ${shade}, which is used instead`);
    }
    for (const [role, states] of Object.entries(roleAliases(theme))) {
      for (const [state, alias] of Object.entries(states)) {
        const path = groupPath(`theme.${key}.${role}.${state}`);
        if (typeof alias === 'string' && tokens.get(path)?.text !== alias)
          warn(`${path} is chosen for contrast, and is now ${alias}`);
      }
    }
  }

  const groups = Object.entries(isObject(document.theme) ? document.theme : {});
  const themes = groups.flatMap(([key, group]) => {
    const fields = extensionOf(group);
    if (!isObject(fields)) return [];
    const own = Array.isArray(fields.palettes) ? fields.palettes.map(String) : undefined;
    const palettes = own?.map((shade) => [
      shade,
      Object.fromEntries(INTENSITIES.map((at) => [at, colorAt(shade, at)])),
    ]);
    // Through JSON again, since a theme's objects have the usual prototype and parsed ones have none.
    const theme = parseTheme(
      JSON.parse(JSON.stringify({ ...fields, palettes: palettes && Object.fromEntries(palettes) })),
    );
    warnOfIgnoredEdits(theme, key);
    return [theme];
  });
  if (!themes.length)
    throw new Error('this export has lost its themes: no group under "theme" has $extensions.rolewind.');
  return themes;
}
