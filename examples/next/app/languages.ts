// Only the server imports this, so a reader is sent one language. It covers the components' own words, numbers and
// dates. The pages' texts stay English: an app translates those with a library of its choice.
import { cookies } from 'next/headers';
import type { ThemeProviderProps } from 'rolewind';
import { ar, de, ja } from 'rolewind/locales';

interface Language extends Pick<ThemeProviderProps, 'dir' | 'words'> {
  name: string;
  locale: string;
}

const ENGLISH: Language = { name: 'English', locale: 'en-US', dir: 'ltr' };

export const LANGUAGES: Language[] = [
  ENGLISH,
  { name: 'Deutsch', locale: 'de-DE', dir: 'ltr', words: { ...de, rowsPerPage: 'Einträge pro Seite' } },
  { name: 'العربية', locale: 'ar-EG', dir: 'rtl', words: ar },
  { name: '日本語', locale: 'ja-JP', dir: 'ltr', words: ja },
];

export async function readLanguage(): Promise<Language> {
  const saved = (await cookies()).get('locale')?.value;
  return LANGUAGES.find(({ locale }) => locale === saved) ?? ENGLISH;
}
