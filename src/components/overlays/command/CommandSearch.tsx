'use client';
import { useId, useMemo, useState, type KeyboardEvent, type ReactElement, type ReactNode } from 'react';
import * as paint from '../../../paints/paints';
import { commandWords } from '../../../provider/words/componentWords';
import { usePaintTheme } from '../../../provider/useTheme';
import { useWords } from '../../../provider/words/useWords';
import { recipe } from '../../../styling/recipe';
import { piece } from '../../../provider/parts/dress';
import { readOption } from '../../forms/field/options';
import { useLoadedOptions, type LoadOptions } from '../../forms/combobox/useLoadedOptions';
import { Magnifier } from '../../shared/glyphs';
import { listMessage } from '../listItem';
import { CommandList, optionId } from './CommandList';
import { rankCommands, type CommandOption } from './rankCommands';
import { useHighlight } from './useHighlight';

const searchRow = recipe({ base: ['flex shrink-0 items-center gap-2 border-b px-3.5', paint.divider] });
const input = recipe({
  base: [paint.field, 'h-11 w-full min-w-0 border-0 bg-transparent text-base [outline:0]'],
  defaults: { role: 'neutral' },
});

export interface CommandSearchProps {
  /** Plain values, or objects with `value`, `label`, `group`, `keywords`, `icon`, `shortcut` and `onSelect`. */
  options?: readonly (string | CommandOption)[] | null | undefined;
  /** Fetches more for what was typed, after a pause. They show after `options`, as you order them. */
  loadOptions?: LoadOptions<string | CommandOption> | undefined;
  /** Called with the chosen command's value, then the command. */
  onOptionSelect?: ((value: string, option: CommandOption) => void) | undefined;
  /** Shown in the empty input. Default: "Search for a command". */
  placeholder?: string | undefined;
  /** Shown when nothing matches. Default: "No results". */
  emptyText?: ReactNode;
}

/** The key code of any key that an IME takes. Safari gives no other sign on the Enter that ends a composition. */
const IME_KEY = 229;

/** The input and the list of a `Command`. */
export const CommandSearch = piece(function CommandSearch(
  props: CommandSearchProps & { isClosing?: boolean },
): ReactElement {
  const { options, loadOptions, onOptionSelect, placeholder, emptyText, isClosing } = props;
  const theme = usePaintTheme();
  const words = useWords(commandWords);
  const listId = useId();
  const [query, setQuery] = useState('');
  const { options: answer, status } = useLoadedOptions(loadOptions, query, true);
  // An earlier answer is no match for this query, and Enter must not choose from it.
  const loaded = status === 'ready' ? answer : undefined;
  const items = useMemo(
    () =>
      rankCommands(
        (options ?? []).map(readOption<CommandOption>),
        (loaded ?? []).map(readOption<CommandOption>),
        query,
      ),
    [options, loaded, query],
  );
  const message = { loading: words.loading, failed: words.loadFailed, ready: undefined }[status];
  const highlight = useHighlight(items, !!query.trim());

  function run(command: CommandOption | undefined): void {
    // The second press of a double one lands on a dialog that is fading out.
    if (!command || isClosing) return;
    onOptionSelect?.(command.value, command);
    command.onSelect?.();
  }

  function onKeyDown(event: KeyboardEvent): void {
    const { key, shiftKey, ctrlKey, altKey, metaKey, repeat, nativeEvent } = event;
    if (nativeEvent.isComposing || nativeEvent.keyCode === IME_KEY) return;
    const step = { ArrowDown: 1, ArrowUp: -1 }[key];
    const isPlain = !(shiftKey || ctrlKey || altKey || metaKey);
    // Enter would submit a form around it.
    if (key === 'Enter' || (step && isPlain)) event.preventDefault();
    if (step && isPlain) highlight.step(step);
    // A held Enter may be the one that opened the dialog.
    if (key === 'Enter' && isPlain && !repeat) run(items[highlight.index]);
  }

  return (
    <>
      <div data-rw="" data-slot="command-search" className={searchRow(theme)}>
        <Magnifier className={`size-4 shrink-0 ${paint.mutedText(theme)}`} />
        <input
          data-rw=""
          data-slot="command-input"
          role="combobox"
          aria-expanded
          aria-autocomplete="list"
          aria-controls={listId}
          aria-activedescendant={highlight.index < 0 ? undefined : optionId(listId, highlight.index)}
          aria-label={placeholder ?? words.searchCommands}
          placeholder={placeholder ?? words.searchCommands}
          autoComplete="off"
          autoCorrect="off"
          autoCapitalize="none"
          spellCheck={false}
          className={input(theme)}
          value={query}
          onChange={({ target }) => {
            setQuery(target.value);
            highlight.reset();
          }}
          onKeyDown={onKeyDown}
        />
      </div>
      <CommandList id={listId} {...{ items, query, highlight }} onRun={run} />
      <div data-rw="" data-slot="command-status" role="status" className={listMessage(theme)}>
        {message ?? (items.length ? null : (emptyText ?? words.noResults))}
      </div>
    </>
  );
});
