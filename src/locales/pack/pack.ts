import type { SentWord } from '../../provider/words/useWords';
import { BLANKS, type AllWords, type SentenceName } from './blanks';
import { say, type Sentence, type Template } from './say';

/** Every built-in word in one language, with a template for each that is a function. */
export type Translation = { [Name in keyof AllWords]: Name extends SentenceName ? Template : string };

/** In a Server Component, what a 'use client' module exports is a reference that React can send, and not call. */
const isInServerComponent = (): boolean => !!(say as { $$typeof?: symbol }).$$typeof;

/**
 * A language's words. React cannot send a function from a Server Component, so there each stays data, which `useWords`
 * makes a function again. The pack can thus be spread there, and a reader is sent one language of all that it imports.
 */
export function pack(language: string, translation: Translation): AllWords {
  const words: Record<string, unknown> = { ...translation };
  for (const [name, blanks] of Object.entries(BLANKS)) {
    const sentence: Sentence & SentWord = { language, blanks, template: translation[name as SentenceName], say };
    words[name] = isInServerComponent() ? sentence : say.bind(sentence);
  }
  return words as AllWords;
}
