'use client';
import { useContext } from 'react';
import { SettingsContext } from './settings';
import { englishWords, type Words } from './words';

export function useWords(): Words {
  const { words } = useContext(SettingsContext);
  const given = Object.entries(words ?? {}).filter(([, word]) => word !== undefined);
  return given.length ? { ...englishWords, ...Object.fromEntries(given) } : englishWords;
}
