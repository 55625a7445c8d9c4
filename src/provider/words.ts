'use client';
import { useContext } from 'react';
import { SettingsContext } from './settings';

/** Every word that components say by themselves. Translate them with the provider's `words` prop. */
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
  page: (page: number): string => `Page ${page}`,
  pageOf: (page: number, count: number): string => `Page ${page} of ${count}`,
  noRows: 'Nothing to show',
};

export type Words = typeof englishWords;

export function useWords(): Words {
  const { words } = useContext(SettingsContext);
  const given = Object.entries(words ?? {}).filter(([, word]) => word !== undefined);
  return given.length ? { ...englishWords, ...Object.fromEntries(given) } : englishWords;
}
