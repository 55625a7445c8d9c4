// A theme's name is any text. These are its forms for class names, identifiers and files.
import { isPaletteName } from '../validation/readPalettes';
import { roleInClass } from '../validation/roles';
import { isRuntimeShade } from '../paints/runtimeScope';
import { shortHash } from '../paints/shortHash';

export const withoutAccents = (text: string): string => text.normalize('NFKD').replace(/\p{M}/gu, '');

/** Lower-case ASCII words with hyphens, starting with a letter. A hash stands in for what cannot be spelt so. */
export function slug(name: string): string {
  const plain = withoutAccents(name)
    .replace(/([a-z\d])([A-Z])/g, '$1-$2')
    .toLowerCase();
  const words: string[] = plain.slice(0, 48).match(/[a-z\d]+/g) ?? [];
  if (!words.length || plain.length > 48 || /(?![a-z])\p{L}/u.test(plain)) words.push(shortHash(name.normalize()));
  return words.join('-').replace(/^\d/, 'brand-$&');
}

/** `acme-action`. */
export function paletteName(themeName: string, role: string): string {
  const name = `${slug(themeName)}-${roleInClass(role)}`;
  return isPaletteName(name) && !isRuntimeShade(name) ? name : `brand-${name}`;
}

export const camelCase = (hyphenated: string): string =>
  hyphenated.replace(/-(.)/g, (_, letter: string) => letter.toUpperCase());

/** `acmeDarkTheme`: a theme's export, and the name of its file. */
export const themeIdentifier = (name: string): string => `${camelCase(slug(name).replace(/-theme$/, ''))}Theme`;
