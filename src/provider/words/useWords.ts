'use client';
import { useContext, useMemo } from 'react';
import { SettingsContext } from '../settings';
import { englishWords } from './commonWords';

/** How a word of a language pack that is a function comes from a Server Component: as data, with a method. */
export interface SentWord {
  say(...values: (string | number)[]): string;
}

/** The provider's translations over the English words, with a component's own set from componentWords.ts. */
export function useWords<Own extends object = object>(own?: Own): typeof englishWords & Own {
  const words = useContext(SettingsContext).words as Record<string, Partial<SentWord> | undefined> | undefined;
  return useMemo(() => {
    const all: Record<string, unknown> = { ...englishWords, ...own };
    for (const name in all) all[name] = words?.[name]?.say?.bind(words[name]) ?? words?.[name] ?? all[name];
    return all as never;
  }, [words, own]);
}
