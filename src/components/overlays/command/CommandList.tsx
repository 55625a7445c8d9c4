'use client';
import { Fragment, useRef, type MouseEvent, type ReactElement } from 'react';
import * as paint from '../../../paints/paints';
import { useIsHydrated } from '../../../provider/useIsHydrated';
import { usePaintTheme } from '../../../provider/useTheme';
import { commandWords } from '../../../provider/words/componentWords';
import { useWords } from '../../../provider/words/useWords';
import { piece } from '../../../provider/parts/dress';
import { Kbd } from '../../display/Kbd';
import { runsOf } from '../../forms/field/options';
import { followPress } from '../../shared/followPress';
import { uniqueKeys } from '../../shared/uniqueKeys';
import { useBrowserLayoutEffect } from '../../shared/useBrowserLayoutEffect';
import { useRestyleKey } from '../../shared/useRestyleKey';
import { listHeading, quietListItem } from '../listItem';
import type { CommandOption } from './rankCommands';
import { isApple, keyCaps } from './shortcuts';
import type { Highlight } from './useHighlight';

interface CommandListProps {
  id: string;
  items: readonly CommandOption[];
  query: string;
  highlight: Highlight;
  onRun(command: CommandOption): void;
}

export const optionId = (listId: string, index: number): string => `${listId}-${index}`;

/** Scrolls the list alone: `scrollIntoView` would move the page to a palette that nobody is using. */
function reveal(list: HTMLElement | null): void {
  const option = list?.querySelector('[data-highlighted]');
  if (!list || !option) return;
  const [view, { top, bottom, height }] = [list.getBoundingClientRect(), option.getBoundingClientRect()];
  // The margin shows a heading above it, or that there is more below.
  const margin = Math.max(0, Math.min(32, (view.height - height) / 2));
  list.scrollTop += Math.min(0, top - view.top - margin) || Math.max(0, bottom - view.bottom + margin);
}

export const CommandList = piece(function CommandList({
  id,
  items,
  query,
  highlight,
  onRun,
}: CommandListProps): ReactElement {
  const theme = usePaintTheme();
  const words = useWords(commandWords);
  const onApple = useIsHydrated() && isApple();
  const list = useRef<HTMLDivElement>(null);
  const pointer = useRef({ place: '', index: -1 });

  useBrowserLayoutEffect(() => {
    // What the pointer highlights is in view, and must not scroll away from it.
    if (pointer.current.index !== highlight.index) reveal(list.current);
    pointer.current.index = -1;
  }, [highlight.index, query]);

  function onMouseMove({ clientX, clientY }: MouseEvent, index: number): void {
    // Safari also reports a move when the list moves under a pointer at rest.
    const place = `${clientX} ${clientY}`;
    if (place === pointer.current.place) return;
    pointer.current = { place, index: index === highlight.index || items[index]!.disabled ? -1 : index };
    highlight.moveTo(index);
  }

  const keys = uniqueKeys(items.map(({ group, value }) => JSON.stringify([group, value])));
  function show(index: number): ReactElement {
    const command = items[index]!;
    const { label, icon, description, shortcut, role, disabled } = command;
    const isHighlighted = index === highlight.index;
    return (
      <div
        key={keys[index]}
        data-rw=""
        data-slot="command-option"
        id={optionId(id, index)}
        role="option"
        aria-selected={isHighlighted}
        aria-disabled={disabled || undefined}
        data-highlighted={isHighlighted ? '' : undefined}
        data-disabled={disabled ? '' : undefined}
        className={quietListItem(theme, { role, highlighted: isHighlighted })}
        onMouseMove={(event) => onMouseMove(event, index)}
        onClick={() => disabled || onRun(command)}
      >
        {icon}
        <span data-rw="" data-slot="command-label" className="flex min-w-0 flex-1 flex-col">
          {label}
          {description && (
            <span data-rw="" data-slot="command-description" className={`text-xs ${paint.mutedText(theme)}`}>
              {description}
            </span>
          )}
        </span>
        {shortcut && (
          <span data-rw="" data-slot="command-keys" dir="ltr" className="flex shrink-0 gap-1">
            {keyCaps(shortcut, onApple).map((cap, at) => (
              <Kbd data-rw="" data-slot="kbd" key={at} size="sm">
                {words.keyCap(cap)}
              </Kbd>
            ))}
          </span>
        )}
      </div>
    );
  }

  return (
    <div
      key={useRestyleKey()}
      data-rw=""
      data-slot="command-list"
      id={id}
      ref={list}
      role="listbox"
      tabIndex={-1}
      aria-label={words.commands}
      className="min-h-0 shrink overflow-y-auto overscroll-contain p-1 [outline:0] empty:hidden"
      onPointerDownCapture={followPress}
      // The focus stays in the input.
      onMouseDown={(event) => event.preventDefault()}
    >
      {runsOf([...items.keys()], (index) => items[index]!.group).map(([group, places]) =>
        group === undefined ? (
          <Fragment key="">{places.map(show)}</Fragment>
        ) : (
          <div key={`group ${group}`} role="group" aria-label={group}>
            <div data-rw="" data-slot="command-heading" aria-hidden className={listHeading(theme)}>
              {group}
            </div>
            {places.map(show)}
          </div>
        ),
      )}
    </div>
  );
});
