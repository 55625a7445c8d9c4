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
};

export type Words = typeof englishWords;

export function useWords(): Words {
  const { words } = useContext(SettingsContext);
  const given = Object.entries(words ?? {}).filter(([, word]) => word !== undefined);
  return given.length ? { ...englishWords, ...Object.fromEntries(given) } : englishWords;
}
