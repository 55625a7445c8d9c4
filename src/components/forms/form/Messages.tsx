'use client';
// The three places of a message: in its field, under a control that has no field, and at the top of the form.
import { Children, isValidElement, useContext, useMemo, useState, type ReactElement, type ReactNode } from 'react';
import { createPortal } from 'react-dom';
import { piece } from '../../../provider/parts/dress';
import type { AnyTheme } from '../../../themes/Theme';
import { useBrowserLayoutEffect } from '../../shared/useBrowserLayoutEffect';
import { FieldContext, type FieldState } from '../field/fieldContext';
import { FieldError } from '../field/FieldError';
import { errorSetters } from '../field/useFormError';
import { nameOf } from './controls';
import { pathOf } from './paths';
import type { Place } from './places';
import type { Problem } from './problems';
import type { Placed } from './usePlaces';

interface Note {
  noteId?: string | undefined;
  label?: string | false | undefined;
  messages: string[];
}

export const noteOf = ({ noteId, isApart, label, messages }: Place): Note => ({
  noteId,
  label: isApart && label,
  messages,
});

export const Messages = piece(function Messages({ notes }: { notes: Note[] }): ReactElement {
  const seen = new Set<string>();
  const lines = notes.flatMap(({ noteId, label, messages }) =>
    messages.map((message, index) => {
      const key = `${label} ${message}`;
      if (seen.has(key)) return null;
      seen.add(key);
      return (
        <span key={key} data-rw="" data-slot="form-message" id={index ? undefined : noteId} className="block">
          {label && (
            <span data-rw="" data-slot="form-message-label" className="font-medium">
              {label}:{' '}
            </span>
          )}
          {message}
        </span>
      );
    }),
  );
  return <>{lines}</>;
});

/** Hands its children to a `Field`. They are new at each render, so `content` says when they have changed. */
function InField({ field, content, children }: { field: Element; content: string; children: ReactNode }): null {
  useBrowserLayoutEffect(() => {
    const setError = errorSetters.get(field)!;
    setError(children);
    return () => setError(undefined);
  }, [field, content]);
  return null;
}

/** Shows an error after an element of the app's, in a box of its own. */
function After({ line, children }: { line: Element; children: ReactNode }): ReactElement {
  const [box] = useState(() => line.ownerDocument.createElement('div'));
  // After each render, since React may have moved the line or put something behind it.
  useBrowserLayoutEffect(() => {
    if (line.nextSibling !== box) line.after(box);
  });
  useBrowserLayoutEffect(() => {
    box.style.gridColumn = '1 / -1';
    box.style.flexBasis = line.parentElement && getComputedStyle(line.parentElement).flexWrap === 'wrap' ? '100%' : '';
    // The gap between fields is too wide for a message, which belongs to the one above.
    const gap = parseFloat(line.parentElement ? getComputedStyle(line.parentElement).rowGap : '') || 0;
    box.style.marginTop = `calc(0.375rem - ${gap}px)`;
    return () => box.remove();
  }, [box, line]);
  return createPortal(children, box);
}

interface PlacedMessagesProps {
  theme: AnyTheme;
  places: Place[];
  /** The form's `classNames`, with which the fields' messages must change too. */
  restyle: object | undefined;
}

/** Takes the messages that have a field or a control to it. */
export const PlacedMessages = piece(function PlacedMessages({
  theme,
  places,
  restyle,
}: PlacedMessagesProps): ReactElement {
  const bySpot = new Map<Element, Place[]>();
  for (const place of places) {
    const spot = place.field ?? place.after;
    if (spot) bySpot.set(spot, [...(bySpot.get(spot) ?? []), place]);
  }
  const spots = [...bySpot].map(([spot, here]) => {
    const { problem, field } = here[0]!;
    const notes = here.map(noteOf);
    const messages = <Messages notes={notes} />;
    return field ? (
      <InField key={problem.id} field={field} content={JSON.stringify([notes, restyle])}>
        {messages}
      </InField>
    ) : (
      <After key={problem.id} line={spot}>
        <FieldError theme={theme}>{messages}</FieldError>
      </After>
    );
  });
  return <>{spots}</>;
});

/** What a form tells the fields and bare controls inside it. `unplaced` is matched by a field's own children. */
export function useFieldState(placed: Placed | undefined, unplaced: Problem[] | undefined): FieldState {
  const { disabled } = useContext(FieldContext);
  return useMemo(() => {
    const bare = placed?.places.filter(({ field, isOneOfList }) => !field && !isOneOfList) ?? [];
    const ids = bare.flatMap(({ controls, noteId }) => controls.map((control) => [nameOf(control), noteId] as const));

    function errorOf(children: ReactNode): ReactNode {
      const names = Children.toArray(children).map(
        (child) => isValidElement<{ name?: unknown }>(child) && child.props.name,
      );
      const own = unplaced!.filter(({ path }) =>
        names.some((name) => typeof name === 'string' && pathOf(name) === path),
      );
      return own.length ? <Messages notes={own} /> : undefined;
    }
    return { disabled, errorIds: new Map(ids), errorOf: unplaced && errorOf };
  }, [disabled, placed, unplaced]);
}
