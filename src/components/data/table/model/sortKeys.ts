import { readNumber, separatorsOf } from '../../../shared/readNumber';
import { plainNumbers } from '../../../shared/searchText';
import { withoutCurrency } from './currencies';

/** Values with an amount sort by it, and before those that are only text. */
export interface SortKey {
  amount?: number | undefined;
  text: string;
}

const PLAIN_NUMBER = /^[-+]?(\d+\.?\d*|\.\d+)(e[-+]?\d+)?$/i;
const TIMESTAMP = /^\d{4}-\d\d-\d\dT[\d:.]+(Z|[-+]\d\d:\d\d)$/;
const CURRENCY = /^(|[A-Z]{0,2}\p{Sc})$/u;
/** No amount starts like this, which spares most names a reading. */
const WORD = /^([A-Z]?[a-z]|\p{L}{3})/u;
const BLANK = /^[-–—]?$/;

/** Reads a column's texts together: `1.10` is a version beside `1.9.2`, and `10.250` is plain beside `10.5`. */
function textReader(texts: string[], locale: string): (text: string) => SortKey {
  const arePlain =
    texts.every((text) => PLAIN_NUMBER.test(text) || !/\d/.test(text)) &&
    texts.some((text) => /\.(?!\d{3}$)/.test(text));
  const separators = arePlain ? { decimal: '.', group: ',' } : separatorsOf(locale);
  const areVersions = texts.some((text) => /^\d+(\.\d+){2}/.test(text) && !readNumber(text, separators));
  const amountOf = withoutCurrency(texts);

  return (text) => {
    if (areVersions) return { text };
    const amount = amountOf(text);
    if (WORD.test(amount)) return { text };
    if (TIMESTAMP.test(text) && Date.parse(text)) return { amount: Date.parse(text), text: '' };
    if (PLAIN_NUMBER.test(text) && /e/i.test(text)) return { amount: Number(text), text: '' };
    const reading = readNumber(amount, separators);
    // The rest of the text breaks ties, such as that of two numbers too long to tell apart.
    return reading && CURRENCY.test(reading.before) ? { amount: Number(reading.digits), text } : { text };
  };
}

/** What each of a column's values sorts by. One that shows nothing to sort by has no key. */
export function sortKeys(values: readonly unknown[], locale: string): (SortKey | undefined)[] {
  const shown = values.map((value) =>
    Array.isArray(value) ? value.join(', ') : typeof value === 'string' ? plainNumbers(value.trim()) : value,
  );
  const readText = textReader(
    shown.filter((value) => typeof value === 'string'),
    locale,
  );

  return shown.map((value) => {
    if (typeof value === 'string') return BLANK.test(value) ? undefined : readText(value);
    // Number() throws on some objects, and makes 0 of null.
    const amount = ['number', 'bigint', 'boolean'].includes(typeof Object(value).valueOf?.()) ? Number(value) : NaN;
    return Number.isNaN(amount) ? undefined : { amount, text: typeof value === 'bigint' ? String(value) : '' };
  });
}
