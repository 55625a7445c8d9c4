import { withoutAccents } from '../brand/themeNames';

/** A token from any format. `text` is CSS, with references written `{path}` or `var(--name)`. */
export interface Token {
  text: string;
  /** The declared type, in lower case. */
  type?: string | undefined;
  /** Why it cannot be used, when that is known from the start. */
  problem?: string | undefined;
}

/** Tokens by path: `color.brand.500`, or `--primary` in CSS. */
export type Tokens = Map<string, Token>;

export type Mode = 'light' | 'dark';

/** What a file holds, whatever its format. */
export interface TokenSource {
  format: string;
  /** The name that the file gives itself. */
  name?: string | undefined;
  light: Tokens;
  /** Only if the file has a dark mode. */
  dark?: Tokens | undefined;
}

/** `colors.brandPrimary-500` is colors, brand, primary, 500. */
export const wordsOf = (path: string): string[] =>
  withoutAccents(path)
    .replace(/(\p{Ll})(\p{Lu})/gu, '$1 $2')
    .toLowerCase()
    .match(/\p{L}+|\d+/gu) ?? [];

/** A group's own token goes by the group's path. Accents and no-break spaces are stored one way. */
export const groupPath = (path: string): string => path.normalize('NFKC').replace(/\.(\$root|DEFAULT)$/, '');

/** The first few of a list that may be very long. */
export const some = (items: readonly string[], most = 8): string =>
  items.slice(0, most).join(', ') + (items.length > most ? ` and ${items.length - most} more` : '');
