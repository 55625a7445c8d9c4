'use client';
import { useMemo, useState } from 'react';
import type { ComboboxOption } from './ComboboxList';
import { readOption } from './options';
import { useLoadedOptions, type LoadOptions } from './useLoadedOptions';

export interface OptionSources {
  options: readonly (string | ComboboxOption)[] | undefined;
  loadOptions: LoadOptions<string | ComboboxOption> | undefined;
}

interface ComboboxOptions {
  items: ComboboxOption[];
  /** The values as options, with their labels. */
  chosen: ComboboxOption[];
  status: 'ready' | 'loading' | 'failed';
  /** The items answer an earlier query. They stay in view, so that the list does not flicker, but cannot be chosen. */
  isOutdated: boolean;
  /** Keeps the labels of options that a new search may take out of the list. */
  remember(options: ComboboxOption[]): void;
}

export function useComboboxOptions(
  { options, loadOptions }: OptionSources,
  values: string[],
  query: string,
  isOpen: boolean,
): ComboboxOptions {
  const loaded = useLoadedOptions(loadOptions, query, isOpen);
  const listed = loaded.options ?? options;
  const items = useMemo(() => listed?.map(readOption<ComboboxOption>) ?? [], [listed]);

  const [remembered, remember] = useState<ComboboxOption[]>([]);
  const known = [
    ...items,
    ...(listed === options ? [] : (options ?? []).map(readOption<ComboboxOption>)),
    ...remembered,
  ];
  const key = JSON.stringify(
    values.map((value) => ({ value, label: known.find((option) => option.value === value)?.label ?? value })),
  );
  const chosen = useMemo(() => JSON.parse(key) as ComboboxOption[], [key]);

  const isOutdated = loaded.status === 'loading' && (!!query || listed !== options);
  return { items, chosen, status: loaded.status, isOutdated, remember };
}
