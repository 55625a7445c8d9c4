import type { Words } from '../provider/words/commonWords';

export type Languages = Readonly<Record<string, Partial<Words>>>;

export interface Language {
  locale?: string | undefined;
  words?: Partial<Words> | undefined;
}

export const OWN_LANGUAGE = 'default';
export const FOLLOW_LANGUAGE = 'auto';

const RIGHT_TO_LEFT = ['Adlm', 'Arab', 'Hebr', 'Nkoo', 'Rohg', 'Syrc', 'Thaa'];

/** By its script, since not every browser has `getTextInfo`. */
export const directionOf = (locale = 'en'): 'ltr' | 'rtl' =>
  RIGHT_TO_LEFT.includes(new Intl.Locale(locale).maximize().script ?? '') ? 'rtl' : 'ltr';

/** Its own name, and the English one for those who cannot read that. */
export function titleOf(locale = 'en'): string {
  const names = ['en', locale].map((reader) => new Intl.DisplayNames(reader, { type: 'language' }).of(locale));
  return [...new Set(names)].join(' · ');
}

/** An export's name cannot have a hyphen, so `zhHant` stands for `zh-Hant`. */
function tagOf(name: string): string {
  try {
    return new Intl.Locale(name.replace(/^([a-z]{2,3})(?=[A-Z])/, '$1-')).toString();
  } catch (cause) {
    throw new Error(
      `Rolewind: "${name}" in withRolewind's languages is no language tag. Name each by one: { de, 'pt-BR': pt }.`,
      { cause },
    );
  }
}

/** The languages by their tags. */
export const languageChoices = (languages: Languages = {}): Map<unknown, Language> =>
  new Map(Object.entries(languages).map(([name, words]) => [tagOf(name), { locale: tagOf(name), words }]));
