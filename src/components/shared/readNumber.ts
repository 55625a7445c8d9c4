// Reads a number as a person meant it, where Intl only writes them.

export interface Separators {
  decimal: string;
  group: string | undefined;
}

export function separatorsOf(locale: Intl.LocalesArgument): Separators {
  const parts = new Intl.NumberFormat(locale, { numberingSystem: 'latn' }).formatToParts(1111111.1);
  const find = (type: string): string | undefined => parts.find((part) => part.type === type)?.value;
  return { decimal: find('decimal')!, group: find('group') };
}

export interface Reading {
  /** With a point and no groups: `-1234.5`. */
  digits: string;
  /** What stands around the number, such as a currency or a unit. */
  before: string;
  after: string;
}

const NUMBER = /^([^\d.,]*)([.,]?\d(?:[\d.,]|[\s'’](?=\d{3}(?!\d)))*)(.*)$/su;
const MINUS = /[-−–]/;
// Groups of two are India's.
const GROUPED = /^[1-9]\d{0,2}(,\d{2,3})*,\d{3}$/;

/** Where the fraction starts. A lone separator is a decimal one unless it is the locale's group, in a group's place. */
function decimalIndex(core: string, { group }: Separators): number {
  const marks: string[] = core.match(/[.,]/g) ?? [];
  const last = marks.at(-1);
  if (!last || marks.indexOf(last) < marks.length - 1) return -1;
  const isGroup = marks.length === 1 && last === group && GROUPED.test(core.replace(last, ','));
  return isGroup ? -1 : core.lastIndexOf(last);
}

/** The number in a text, in either convention: `1,5` and `1.5` are one and a half. `1,2,3` is none. */
export function readNumber(text: string, separators: Separators): Reading | undefined {
  const [, before = '', written, after = ''] = NUMBER.exec(text.replace(/\p{Cf}/gu, '').trim()) ?? [];
  if (!written) return undefined;
  const core = written.replace(/[\s'’]/g, '');
  const at = decimalIndex(core, separators);
  const whole = (at < 0 ? core : core.slice(0, at)).replaceAll('.', ',');
  if (whole.includes(',') && !GROUPED.test(whole)) return undefined;

  const isNegative = MINUS.test(before) || /^\s*-$/.test(after) || (before.includes('(') && after.includes(')'));
  const unsigned = (affix: string): string => affix.replace(/^[-−–+(\s]+|[-−–+()\s]+$/g, '');
  return {
    digits: `${isNegative ? '-' : ''}${whole.replaceAll(',', '') || 0}${at < 0 ? '' : `.${core.slice(at + 1)}`}`,
    before: unsigned(before),
    after: unsigned(after),
  };
}
