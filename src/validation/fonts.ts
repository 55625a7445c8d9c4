export const isFontClass = (font: string): boolean => /^font-[\w-]+$/.test(font);

const KEYWORD =
  /^(serif|sans-serif|monospace|cursive|fantasy|math|emoji|system-ui|-apple-system|ui-[a-z-]+|var\(--[\w-]+\))$/;

/** A list of families as a CSS value. Each name is quoted and escaped, so whatever it holds stays a name. */
export function fontFamilies(list: string): string {
  const names = list.match(/\s*("[^"]*"|'[^']*'|[^,]+)/g) ?? [];
  const quoted = (name: string): string =>
    `"${name.replace(/^(["'])(.*)\1$/s, '$2').replace(/[^\p{L}\p{N} _-]/gu, (char) => `\\${char.codePointAt(0)!.toString(16).padStart(6, '0')} `)}"`;
  return names
    .map((name) => name.trim())
    .filter(Boolean)
    .map((name) => (KEYWORD.test(name) ? name : quoted(name)))
    .join(', ');
}
