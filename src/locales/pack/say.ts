'use client';

/** A text with blanks such as `{name}`, or several forms of it, of which `other` is the one for any case not listed. */
export type Template = string | { other: string; [form: string]: string };

/** A word that is a function, as plain data. */
export interface Sentence {
  language: string;
  /** The names of the function's arguments. The texts of its numbers follow those. */
  blanks: readonly string[];
  template: Template;
}

type Value = string | number;

const RIGHT_TO_LEFT = /[\p{Script=Arabic}\p{Script=Hebrew}]/u;
const BARE_NUMBER = /^[\p{Nd}.,٫٬]*$/u;

/** Keeps a text in its own direction. In Arabic, `2024-report (1).pdf` would otherwise fall apart. */
const isolated = (text: string): string => (BARE_NUMBER.test(text) ? text : `\u2068${text}\u2069`);

/** The plural form of the last number; for a range with an open end, the other end's name; or else the text itself. */
function formFor({ language, blanks }: Sentence, values: Value[]): string | undefined {
  const count = values.findLast((value) => typeof value === 'number');
  if (count !== undefined) return new Intl.PluralRules(language).select(count);
  return values.includes('') ? blanks[values.findIndex(Boolean)] : String(values[0]);
}

/** Fills in a sentence's blanks. */
export function say(this: Sentence, ...given: Value[]): string {
  const { language, blanks, template } = this;
  const [values, shown] = [given.slice(0, blanks.length), given.slice(blanks.length)];
  const texts = values.map((value) =>
    String(typeof value === 'number' ? (shown.shift() ?? value.toLocaleString(language)) : value),
  );
  const form = typeof template === 'string' ? undefined : formFor(this, values);
  const text =
    typeof template === 'string'
      ? template
      : (Object.entries(template).find(([name]) => name === form)?.[1] ?? template.other);
  const fit = RIGHT_TO_LEFT.test(text) ? isolated : String;
  return text.replace(/\{(\w+)\}/g, (whole, blank: string) => fit(texts[blanks.indexOf(blank)] ?? whole));
}
