// A made-up language: English in letters that are not ASCII, with longer words. Any ASCII letter on a page is thus
// untranslated. Its locale has neither Latin names nor ASCII digits.
import { englishWords } from '../../../src/provider/words/commonWords';
import * as sets from '../../../src/provider/words/componentWords';

export const LOCALE = 'ru-RU-u-nu-deva';

const PLAIN = 'abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ';
const MARKED = 'áƀçďéƒğĥíĵķĺɱñóƥɋŕšťúṽŵẋýžÁƁÇĎÉƑĞĤÍĴĶĹṀÑÓƤɊŔŠŤÚṼŴẊÝŽ';
const DIGITS = '०१२३४५६७८९';
const FILLER = 'ə';

export const isPseudo = (text: string) => text.includes(FILLER);

/** Short texts grow the most in translation: here to twice their length, and long ones by half. */
function pseudo(text: string) {
  const growth = text.length <= 10 ? 1 : 0.5;
  const marked = (word: string) => [...word].map((letter) => MARKED[PLAIN.indexOf(letter)]).join('');
  return text.replace(/[a-z]+/gi, (word) => marked(word) + FILLER.repeat(Math.ceil(word.length * growth)));
}

/** The English that a text was made from. */
export const plain = (text: string) =>
  [...text.replaceAll(FILLER, '')]
    .map((sign) => PLAIN[MARKED.indexOf(sign)] ?? (DIGITS.includes(sign) ? DIGITS.indexOf(sign) : sign))
    .join('');

const english: Record<string, string | ((...values) => string)> = Object.assign(
  {},
  englishWords,
  ...Object.values(sets),
);

/** The words that no component has asked for yet. */
export const unsaid = new Set(Object.keys(english));

/** Values stay as they came, so English or an unformatted number in one is still found. */
function translated(name: string, word: (...values) => string) {
  return (...values) => {
    unsaid.delete(name);
    if (name === 'keyCap') return pseudo(values[0]);
    const marked = values.map((value, at) => (typeof value === 'string' && value ? `{${at}}` : value));
    return pseudo(word(...marked)).replace(/\{(\d)\}/g, (_, at) => values[at]);
  };
}

export const pseudoWords = Object.fromEntries(
  Object.entries(english).map(([name, word]) => [
    name,
    typeof word === 'string' ? pseudo(word) : translated(name, word),
  ]),
);

export function noteSaid(texts: string[]) {
  // A word may be joined to another, or to a name, by a colon, or be in brackets.
  const said = new Set(texts.flatMap((text) => [text.trim(), ...text.split(/: |[()]/)]));
  for (const name of unsaid) if (said.has(pseudoWords[name] as string)) unsaid.delete(name);
}
