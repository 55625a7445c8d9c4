import { ThemeProvider, type Words } from 'rolewind';
import { de, fr, type AllWords } from 'rolewind/locales';

// An app's own words, as the first release had them.
const first: Words = {
  ...{ mode: '', light: '', dark: '', system: '', loading: '', close: '', cancel: '', confirm: '', clear: '' },
  ...{ showOptions: '', noResults: '', loadFailed: '', increase: '', decrease: '', minimum: '', maximum: '' },
  ...{ chooseDate: '', previousMonth: '', nextMonth: '', month: '', year: '', notifications: '', breadcrumbs: '' },
  ...{ pagination: '', previousPage: '', nextPage: '', noRows: '' },
  remove: (label: string) => label,
  page: (page: number) => `${page}`,
  pageOf: (page: number, count: number) => `${page}/${count}`,
};
const later: Words = {
  ...first,
  notANumber: (text: string) => text,
  columnMoved: (column: string, place: number, count: number) => `${column} ${place}/${count}`,
  fileOverLimit: (name: string, limit: number) => `${name} ${limit}`,
  rowCount: (count: number, shown: string) => (count ? shown : ''),
};
export const called: string = later.pageOf(1, 2) + de.rowCount(2, '2');

export const providers = (language: 'de' | 'fr') => [
  <ThemeProvider words={later} />,
  <ThemeProvider locale="de-DE" words={{ de, fr }[language]} />,
  <ThemeProvider words={{ ...de, close: 'Zu', page: (_, shown) => `S. ${shown}` }} />,
];

export const onDemand = async (): Promise<Words> => (await import('rolewind/locales/ja')).ja;

const { copied: _, ...nearlyAll } = de;
// @ts-expect-error A whole language lacks no word.
export const short: AllWords = nearlyAll;
// @ts-expect-error No such word.
export const slip = <ThemeProvider words={{ ...de, clsoe: 'Zu' }} />;
