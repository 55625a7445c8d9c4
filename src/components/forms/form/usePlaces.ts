'use client';
import { useEffect, useId, useRef, useState, type RefObject } from 'react';
import { useBrowserLayoutEffect } from '../../shared/useBrowserLayoutEffect';
import { useLatest } from '../../shared/useLatest';
import { isBroken } from './constraints';
import { contentOf, controlOf, survey, type Survey } from './controls';
import { isSamePlace, placeOf, type Place } from './places';
import type { Problems } from './useProblems';

export interface Placed {
  places: Place[];
  /** The round of the problems that these are for. */
  round: number;
}

/** The events with which a person begins an edit. */
const APPROACHES = ['pointerdown', 'keydown', 'click', 'paste', 'drop'];

const contentAt = ({ controls }: Place, found: Survey): string => contentOf(controls.flatMap(found.inputsIn));

/**
 * Keeps each problem with its control while the page changes, and clears it when that is edited. It gives nothing until
 * there is a DOM to search. `noteEdit` takes an input that has changed.
 */
export function usePlaces(
  form: RefObject<HTMLFormElement | null>,
  problems: Problems,
): [placed: Placed | undefined, noteEdit: (input: HTMLElement) => void] {
  const prefix = useId();
  const [placed, setPlaced] = useState<Placed>();
  const current = useRef(placed);
  const latest = useLatest(problems);
  // Many controls change with no event, so values are compared. Only from when a person acts: an app may still be filling the form in.
  const contents = useRef(new Map<string, string>());

  function update(): void {
    if (!form.current) return;
    const { shown, round, clear } = latest.current;
    const old = current.current;
    const isSameRound = old?.round === round;
    if (!isSameRound) contents.current.clear();
    const before = new Map(isSameRound ? old.places.map((place) => [place.problem.id, place]) : []);
    const found = shown.length ? survey(form.current) : undefined;
    const places = shown.map((problem, index) => ({
      ...placeOf(problem, form.current!, found!, before.get(problem.id)),
      noteId: `${prefix}-${index}`,
    }));

    const settled = places.filter((place) => {
      const { id, input } = place.problem;
      if (input && !isBroken(input)) return true;
      // A control that has just come or gone was not edited.
      if (place.controls[0] !== before.get(id)?.controls[0]) contents.current.delete(id);
      return contents.current.has(id) && contents.current.get(id) !== contentAt(place, found!);
    });
    if (settled.length) return clear(settled.map(({ problem }) => problem.id));
    const isSame = isSameRound && places.length === old.places.length;
    if (isSame && places.every((place, index) => isSamePlace(place, old.places[index]))) return;
    setPlaced((current.current = { places, round }));
  }
  useBrowserLayoutEffect(update);

  function noteEdit(input: HTMLElement): void {
    const control = controlOf(input);
    const edited = current.current?.places.filter(({ controls }) => controls.some((each) => each.contains(control)));
    if (edited?.length) latest.current.clear(edited.map(({ problem }) => problem.id));
  }

  const handlers = useLatest({ update, noteEdit });
  const hasProblems = problems.shown.length > 0;
  useEffect(() => {
    const element = form.current;
    if (!hasProblems || !element) return;
    const root = element.getRootNode();
    const observer = new MutationObserver(() => handlers.current.update());
    observer.observe(element, { subtree: true, attributes: true });
    observer.observe(root, { subtree: true, childList: true, attributeFilter: ['value', 'hidden'] });

    function noteContents(): void {
      const unnoted = current.current!.places.filter(({ problem }) => !contents.current.has(problem.id));
      const found = unnoted.length ? survey(element!) : undefined;
      for (const place of unnoted) contents.current.set(place.problem.id, contentAt(place, found!));
    }
    // Later, since a render between this listener and React's would put a controlled input's old value back.
    function hearOutside({ target }: Event): void {
      if (!element!.contains(target as Node)) setTimeout(() => handlers.current.noteEdit(target as HTMLElement));
    }
    for (const type of APPROACHES) root.addEventListener(type, noteContents, true);
    root.addEventListener('input', hearOutside, true);
    return () => {
      observer.disconnect();
      for (const type of APPROACHES) root.removeEventListener(type, noteContents, true);
      root.removeEventListener('input', hearOutside, true);
    };
  }, [form, hasProblems, handlers]);

  return [placed, noteEdit];
}
