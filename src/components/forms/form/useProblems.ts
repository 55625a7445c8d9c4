'use client';
import { useState } from 'react';
import { problemsIn, type Problem } from './problems';

export interface Problems {
  shown: Problem[];
  /** Counts the answers that the form has had: a submit's outcome, or an error that `errors` did not have before. */
  round: number;
  /** Hides these until they are given anew. */
  clear(ids: string[]): void;
  /** Hides all, for a submit or a reset. */
  clearAll(): void;
  /** Shows what the form found itself, in place of what it found before. */
  refuse(found: Problem[]): void;
  /** The same once the app has answered, after which all of `errors` hold again. */
  answer(found: Problem[]): void;
}

const idsOf = (problems: Problem[]): string[] => problems.map(({ id }) => id);

/** The app's `errors` and the form's own findings, less those that an edit has cleared. */
export function useProblems(errors: unknown): Problems {
  const given = problemsIn(errors);
  const ids = idsOf(given);
  const [state, setState] = useState({ ids, cleared: [] as string[], found: [] as Problem[], round: 0 });

  if (JSON.stringify(ids) !== JSON.stringify(state.ids)) {
    const hasNew = ids.some((id) => !state.ids.includes(id));
    setState((old) => ({
      ...old,
      ids,
      cleared: old.cleared.filter((id) => ids.includes(id)),
      round: old.round + +hasNew,
    }));
  }

  const standing = given.filter(({ id }) => !state.cleared.includes(id));
  const standingIds = new Set(idsOf(standing));
  return {
    shown: [...standing, ...state.found.filter(({ id }) => !standingIds.has(id))],
    round: state.round,
    clear: (gone) =>
      setState((old) => ({
        ...old,
        cleared: [...old.cleared, ...gone.filter((id) => old.ids.includes(id))],
        found: old.found.filter(({ id }) => !gone.includes(id)),
      })),
    clearAll: () => setState((old) => ({ ...old, cleared: old.ids, found: [] })),
    refuse: (found) => setState((old) => ({ ...old, found, round: old.round + 1 })),
    answer: (found) => setState((old) => ({ ...old, cleared: [], found, round: old.round + 1 })),
  };
}
