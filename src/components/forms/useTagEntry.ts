'use client';
import { useState, type RefObject } from 'react';
import { tagWords } from '../../provider/words/componentWords';
import { useLocale } from '../../provider/words/useLocale';
import { useWords } from '../../provider/words/useWords';
import { useValue, type ValueProps } from '../shared/useValue';
import { useFormReset } from './field/useFormValue';
import { useSubmitWhenShown } from './field/useSubmitWhenShown';
import { useReadOnSubmit } from './field/useReadOnSubmit';
import { useValidity } from './field/useValidity';

export interface TagRules {
  /** The most tags. */
  maxTags?: number | undefined;
  /** Gives the reason to refuse a tag. Refused text stays in the input, to be corrected. */
  validate?: ((tag: string) => string | null | undefined) | undefined;
  /** The characters that end a tag, beside Enter. Default: `,`. */
  separators?: string | undefined;
}

interface TagEntry {
  tags: string[];
  text: string;
  error: string | undefined;
  /** What happened last, for screen readers. */
  news: string;
  /** Takes what stands before a separator as tags. With `isWhole`, the rest too. */
  enter(text: string, isWhole: boolean): void;
  type(text: string): void;
  remove(tag: string): void;
}

const NO_TAGS: string[] = [];
/** What the comma key gives on Arabic and Japanese keyboards. */
const COMMAS = /[،、]/;

export function useTagEntry(
  props: ValueProps<string[]> & TagRules & { disabled?: boolean | undefined; readOnly?: boolean | undefined },
  input: RefObject<HTMLInputElement | null>,
): TagEntry {
  const { maxTags = Infinity, validate, separators = ',' } = props;
  const words = useWords(tagWords);
  const locale = useLocale();
  const tooMany = (): string => words.tooManyTags(maxTags, maxTags.toLocaleString(locale));
  const [given, changeAtOnce, reset] = useValue(props, NO_TAGS);
  const change = useSubmitWhenShown(input, given, changeAtOnce);
  const tags = [...new Set(given)];
  const [{ text, isRefused }, setDraft] = useState<{ text: string; isRefused?: boolean }>({ text: '' });
  const [news, setNews] = useState('');

  function split(typed: string): string[] {
    const isSeparator = (letter: string): boolean =>
      [letter, letter.normalize('NFKC').replace(COMMAS, ',')].some((each) => `${separators}\n\t`.includes(each));
    return [...typed]
      .map((letter) => (isSeparator(letter) ? '\n' : letter))
      .join('')
      .split('\n');
  }

  function sort(parts: string[]): { added: string[]; refused: string[]; problem: string | undefined } {
    const added: string[] = [];
    const refused: string[] = [];
    let problem: string | undefined;
    for (const tag of parts.map((part) => part.trim()).filter(Boolean)) {
      if ([...tags, ...added].some((other) => other.toLowerCase() === tag.toLowerCase())) continue;
      const reason = validate?.(tag) || (tags.length + added.length >= maxTags && tooMany());
      (reason ? refused : added).push(tag);
      problem ??= reason || undefined;
    }
    return { added, refused, problem };
  }

  function enter(typed: string, isWhole: boolean): void {
    const parts = split(typed);
    const rest = isWhole ? '' : parts.pop()!;
    const { added, refused } = sort(parts);
    setDraft({ text: [...refused, rest].filter(Boolean).join(separators[0] ?? ' '), isRefused: refused.length > 0 });
    if (!added.length) return;
    change([...tags, ...added]);
    setNews(words.tagAdded(added.join(', ')));
  }

  // By today's rules, which may have changed since the text was refused.
  const isLocked = props.disabled || props.readOnly;
  const excess = tags.length > maxTags && !isLocked ? tooMany() : undefined;
  const error = (isRefused ? sort(split(text)).problem : undefined) ?? excess;
  useValidity(input, error);
  useReadOnSubmit(input, text && !isLocked ? () => enter(text, true) : undefined);
  useFormReset(input, () => {
    reset();
    setDraft({ text: '' });
  });

  function remove(tag: string): void {
    change(tags.filter((each) => each !== tag));
    setNews(words.tagRemoved(tag));
    setDraft({ text });
  }
  return { tags, text, error, news, enter, remove, type: (next) => setDraft({ text: next }) };
}
