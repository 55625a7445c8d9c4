// Development only: the call is behind a NODE_ENV check, so bundlers drop this file from production.
import { englishWords } from './commonWords';

const warned = new Set<string>();

function slipIn(words: unknown): string | undefined {
  if (typeof words === 'string') return `is the text "${words}"`;
  if (typeof words === 'function') return 'is a function';
  if (typeof (words as Partial<Promise<unknown>>).then === 'function') return 'is a promise, which needs an await';
  const isPack = (value: object | undefined): boolean =>
    typeof value === 'object' && Object.keys(englishWords).some((name) => name in (value ?? {}));
  const [name] = Object.entries(words as object).find(([, value]) => isPack(value)) ?? [];
  return name && `has a whole language under "${name}"`;
}

/** These slips would leave every word in English with no sign of why. */
export function warnIfNotWords(words: unknown): void {
  const slip = words ? slipIn(words) : undefined;
  if (!slip || warned.has(slip)) return;
  warned.add(slip);
  console.warn(
    `Rolewind: ThemeProvider's words ${slip}, so the built-in words stay English. ` +
      `Give one language: import { de } from 'rolewind/locales', then words={de}.`,
  );
}
