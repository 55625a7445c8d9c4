'use client';
import { useEffect, useRef, useState, type RefObject } from 'react';
import { useBrowserLayoutEffect } from '../../shared/useBrowserLayoutEffect';
import { joinIds } from '../field/fieldContext';
import { focusControl, isInput } from './controls';
import type { Place } from './places';
import type { Placed } from './usePlaces';

/** Marks an input that did not mark itself, such as the app's own `<input>`. It gives the way to undo that. */
function mark(input: Element, errorId: string): () => void {
  const added = {
    'aria-invalid': 'true',
    'aria-describedby': joinIds(input.getAttribute('aria-describedby') ?? '', errorId)!,
  };
  const undoes = Object.entries(added).map(([name, value]) => {
    const old = input.getAttribute(name);
    input.setAttribute(name, value);
    return () => {
      // React may have set its own since.
      if (input.getAttribute(name) !== value) return;
      if (old === null) input.removeAttribute(name);
      else input.setAttribute(name, old);
    };
  });
  return () => undoes.forEach((undo) => undo());
}

const isBefore = (a: Node, b: Node): boolean => !!(a.compareDocumentPosition(b) & Node.DOCUMENT_POSITION_FOLLOWING);

function focusFirst(places: Place[], alert: HTMLElement | null): void {
  const targets = places
    .filter(({ controls, field, after }) => field || after || controls.length === 1)
    .flatMap(({ controls, problem, field }) => {
      const own = problem.input?.matches(':not([aria-hidden])') ? [problem.input] : [];
      return [...own, ...controls].map((element) => ({ element, field, at: controls[0]! }));
    })
    .sort((a, b) => (a.at === b.at ? 0 : isBefore(a.at, b.at) ? -1 : 1));
  const focused = targets.find(({ element }) => focusControl(element));
  if (!focused) return alert?.focus();
  // The focus brings the input into view, and may leave its label or its error out.
  if (focused.field?.matches(':not(fieldset)')) focused.field.scrollIntoView?.({ block: 'nearest' });
}

/**
 * Ties errors to their inputs, and moves the focus to the first after each answer, unless the person has gone on typing.
 * It gives what to call at a submit, which asks for an answer.
 */
export function useErrorFocus(
  form: RefObject<HTMLFormElement | null>,
  alert: RefObject<HTMLElement | null>,
  placed: Placed | undefined,
): () => void {
  const hasTyped = useRef(false);
  useEffect(() => {
    const root = form.current?.getRootNode();
    const noteTyping = (): void => void (hasTyped.current = true);
    root?.addEventListener('input', noteTyping, true);
    return () => root?.removeEventListener('input', noteTyping, true);
  }, [form]);

  // One render later, when the fields show their errors, so that a screen reader has them as the focus arrives.
  const [drawn, setDrawn] = useState(placed);
  useBrowserLayoutEffect(() => setDrawn(placed), [placed]);

  useBrowserLayoutEffect(() => {
    const undoes = drawn?.places.flatMap((place) =>
      place.controls
        .filter((control) => isInput(control) && !control.matches('[aria-invalid=true], [data-slot=field] [data-rw]'))
        .map((control) => mark(control, place.noteId)),
    );
    return () => undoes?.reverse().forEach((undo) => undo());
  }, [drawn]);

  useBrowserLayoutEffect(() => {
    if (!drawn?.places.length) return;
    const { activeElement } = form.current!.getRootNode() as Document;
    const isEditing = hasTyped.current && (isInput(activeElement) || (activeElement as HTMLElement)?.isContentEditable);
    if (!isEditing) focusFirst(drawn.places, alert.current);
  }, [drawn?.round]);

  return () => void (hasTyped.current = false);
}
