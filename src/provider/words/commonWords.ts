import type { ComponentWords } from './componentWords';

/** The words that the common components say by themselves. `Words` needs each, so a new one goes in componentWords.ts. */
export const englishWords = {
  mode: 'Colour mode',
  light: 'Light',
  dark: 'Dark',
  system: 'System',
  loading: 'Loading',
  close: 'Close',
  cancel: 'Cancel',
  confirm: 'Confirm',
  clear: 'Clear',
  remove: (label: string): string => `Remove ${label}`,
  showOptions: 'Show options',
  noResults: 'No results',
  loadFailed: 'The options did not load',
  increase: 'Increase',
  decrease: 'Decrease',
  minimum: 'Minimum',
  maximum: 'Maximum',
  chooseDate: 'Choose a date',
  previousMonth: 'Previous month',
  nextMonth: 'Next month',
  month: 'Month',
  year: 'Year',
  notifications: 'Notifications',
  breadcrumbs: 'Breadcrumbs',
  pagination: 'Pagination',
  previousPage: 'Previous page',
  nextPage: 'Next page',
  page: (page: number, shown = `${page}`): string => `Page ${shown}`,
  pageOf: (page: number, count: number, shownPage = `${page}`, shownCount = `${count}`): string =>
    `Page ${shownPage} of ${shownCount}`,
  noRows: 'Nothing to show',
};

/** Every word that the provider's `words` prop can translate. */
export type Words = typeof englishWords & Partial<ComponentWords>;
