// The theme file that the CLI and Theme Studio write: plain data, so that an app needs no colour library to load it.
import type { AnyTheme, Palette } from '../themes/Theme';
import { isThemeField, THEME_FIELDS } from '../validation/fields';
import { camelCase, themeIdentifier } from './themeNames';

export interface ThemeFile {
  /** The file's name without its extension. */
  moduleName: string;
  exports: string[];
  source: string;
}

export type Language = 'ts' | 'js';

/** A string literal that stays one whatever the text holds. */
function stringLiteral(text: string): string {
  const escaped = JSON.stringify(text)
    .slice(1, -1)
    .replace(/\\.|'/g, (match) => (match === '\\"' ? '"' : match === "'" ? "\\'" : match))
    .replace(/[\p{Cc}\p{Cf}\u2028\u2029]/gu, (hidden) => `\\u{${hidden.codePointAt(0)!.toString(16)}}`);
  return `'${escaped}'`;
}

function keyLiteral(key: string): string {
  // Written plainly, this key would set the object's prototype.
  if (key === '__proto__') return `['${key}']`;
  return /^([a-z_$][\w$]*|[1-9]\d{0,8})$/i.test(key) ? key : stringLiteral(key);
}

/** `named` holds the objects that the file declares once and refers to by name. */
function literal(value: unknown, named: ReadonlyMap<unknown, string>, indent = ''): string {
  if (named.has(value)) return named.get(value)!;
  if (typeof value === 'string') return stringLiteral(value);
  if (typeof value !== 'object' || !value) return String(value);
  if (Array.isArray(value)) return `[${value.map((item) => literal(item, named, indent)).join(', ')}]`;
  const inner = `${indent}  `;
  const lines = Object.entries(value).map(
    ([key, item]) => `${inner}${keyLiteral(key)}: ${literal(item, named, inner)},`,
  );
  return lines.length ? `{\n${lines.join('\n')}\n${indent}}` : '{}';
}

/** A module for valid themes. The file is named after `name`, or else the first theme. */
export function themeFile(themes: readonly AnyTheme[], name = themes[0]!.name, language: Language = 'ts'): ThemeFile {
  const isTyped = language === 'ts';
  const taken = new Set<string>();
  function unique(wanted: string): string {
    let identifier = wanted;
    for (let count = 2; taken.has(identifier); count++) identifier = `${wanted}${count}`;
    taken.add(identifier);
    return identifier;
  }

  const paletteNames = new Map<string, string>();
  const named = new Map<Palette, string>();
  const blocks: string[] = [];
  for (const [shade, palette] of themes.flatMap((theme) => Object.entries(theme.palettes ?? {}))) {
    const steps = literal(palette, new Map());
    if (!paletteNames.has(steps)) {
      paletteNames.set(steps, unique(`${camelCase(shade)}Palette`));
      blocks.push(`const ${paletteNames.get(steps)}${isTyped ? ': Palette' : ''} = ${steps};`);
    }
    named.set(palette, paletteNames.get(steps)!);
  }

  const exports = themes.map((theme) => {
    const identifier = unique(themeIdentifier(theme.name));
    const shades = Object.keys(theme.palettes ?? {}).map(stringLiteral);
    const type = shades.length ? `Theme<${shades.join(' | ')}>` : 'Theme';
    // `mode` is always written: without the key, styled-components' merge would keep an outer theme's.
    const fields = THEME_FIELDS.filter((field) => field === 'mode' || isThemeField(field, theme[field]));
    const data = Object.fromEntries(fields.map((field) => [field, theme[field]]));
    const declaration = isTyped
      ? `export const ${identifier}: ${type}`
      : `/** @type {import('rolewind/themes').${type}} */\nexport const ${identifier}`;
    blocks.push(`${declaration} = ${literal(data, named)};`);
    return identifier;
  });

  const header = `import type { ${named.size ? 'Palette, ' : ''}Theme } from 'rolewind/themes';`;
  return {
    moduleName: themeIdentifier(name),
    exports,
    source: `${[...(isTyped ? [header] : []), ...blocks].join('\n\n')}\n`,
  };
}
