// The browser's own constraints, in the provider's words and locale.
import { dateWords, formWords, numberWords, timeWords } from '../../../provider/words/componentWords';
import { formatNumber } from '../../shared/formatNumber';
import { controlOf, inputsOf, nameOf } from './controls';
import { pathOf } from './paths';
import type { NativeControl, Problem } from './problems';

export const wordsOfForm = { ...formWords, ...numberWords, ...dateWords, ...timeWords };

export interface Wording {
  words: typeof wordsOfForm;
  locale: string;
}

const EVERY_DIGIT = { maximumFractionDigits: 10 };

function missing(input: NativeControl, { words }: Wording): string {
  if (input.type === 'file') return words.fileRequired;
  const isChoice = input.matches('select, [type=radio], [data-slot=checkbox-group] *');
  if (isChoice || controlOf(input).matches('[data-slot=combobox]')) return words.choiceRequired;
  return input.type === 'checkbox' ? words.tickRequired : words.valueRequired;
}

function outOfRange({ type, validity, min, max }: HTMLInputElement, { words, locale }: Wording): string {
  const isUnder = validity.rangeUnderflow;
  const limit = isUnder ? min : max;
  if (type === 'number' || type === 'range')
    return (isUnder ? words.numberTooSmall : words.numberTooLarge)(formatNumber(Number(limit), locale, EVERY_DIGIT));

  const show = (moment: string, options: Intl.DateTimeFormatOptions): string =>
    new Date(`${moment}Z`).toLocaleString(locale, { calendar: 'gregory', timeZone: 'UTC', ...options });
  if (type === 'time')
    return (isUnder ? words.timeTooEarly : words.timeTooLate)(show(`2000-01-01T${limit}`, { timeStyle: 'short' }));
  const shown =
    type === 'date'
      ? show(`${limit}T00:00`, { dateStyle: 'medium' })
      : type === 'datetime-local'
        ? show(limit, { dateStyle: 'medium', timeStyle: 'short' })
        : limit;
  return (isUnder ? words.dateTooEarly : words.dateTooLate)(shown);
}

function offStep(input: HTMLInputElement, { words, locale }: Wording): string {
  const step = Number(input.step) || 1;
  const base = Number(input.min || input.defaultValue) || 0;
  const below = base + Math.floor((Number(input.value) - base) / step) * step;
  return words.numberOffStep(formatNumber(below, locale, EVERY_DIGIT), formatNumber(below + step, locale, EVERY_DIGIT));
}

function messageOf(control: NativeControl, wording: Wording): string {
  const { words, locale } = wording;
  const input = control as HTMLInputElement;
  const { validity, type } = input;
  const counted = (word: typeof words.textTooShort, count: number): string => word(count, formatNumber(count, locale));

  if (validity.customError) return input.validationMessage;
  if (validity.badInput) return words.valueInvalid;
  if (validity.valueMissing) return missing(input, wording);
  if (validity.typeMismatch) return type === 'email' ? words.notAnEmail : words.notAUrl;
  if (validity.tooShort) return counted(words.textTooShort, input.minLength);
  if (validity.tooLong) return counted(words.textTooLong, input.maxLength);
  if (validity.rangeUnderflow || validity.rangeOverflow) return outOfRange(input, wording);
  if (validity.stepMismatch && type === 'number') return offStep(input, wording);
  // By the HTML standard, `title` describes the pattern.
  return (validity.patternMismatch && input.title) || words.valueInvalid;
}

export const isBroken = (input: NativeControl): boolean =>
  input.isConnected && input.willValidate && !input.validity.valid;

/** One problem for each control that breaks a constraint. Radios with one name are one control. */
export function brokenConstraints(form: HTMLFormElement, wording: Wording): Problem[] {
  const firsts = new Map<unknown, NativeControl>();
  for (const input of inputsOf(form).filter(isBroken)) {
    const control = input.type === 'radio' && input.name ? input.name : controlOf(input);
    const first = firsts.get(control);
    // A control's own finding says more than the empty value that it leaves.
    if (!first || (input.validity.customError && !first.validity.customError)) firsts.set(control, input);
  }
  return [...firsts.values()].map((input, index) => {
    const message = messageOf(input, wording);
    return { id: `${index} ${message}`, path: pathOf(nameOf(controlOf(input))), messages: [message], input };
  });
}
