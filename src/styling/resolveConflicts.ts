// tailwind-merge's engine with its whole config, which as one text is two thirds of the size that it is as code.
import { createTailwindMerge, validators, type Config } from 'tailwind-merge';
import { CHECKS, CONFLICTS, GROUPS, SETTINGS } from './conflicts.generated';

type Part = string | ((value: string) => boolean) | Record<string, Part[]>;

/** In `grow(_D)`, brackets hold what may follow a prefix, `_` is nothing, and a capital is one of `CHECKS`. */
function readGroup(text: string): Part[] {
  const open: Part[][] = [[]];
  for (const word of text.match(/[^ (A-_)]+\(?|\S/g)!) {
    const parts = open[0]!;
    if (word === ')') open.shift();
    else if (word.endsWith('(')) {
      open.unshift([]);
      parts.push({ [word.slice(0, -1)]: open[0]! });
    } else parts.push(word === '_' ? '' : (validators[CHECKS[word.charCodeAt(0) - 65]!] ?? word));
  }
  return open[0]!;
}

/** The groups that one replaces, each written as a step from the last. */
const readConflicts = (text: string, group: number): string[] =>
  (text.match(/\S+/g) ?? []).map((step) => String((group += +step)));

/** A group's id is its place in the list. */
const byPlace = <Value>(list: string, read: (text: string, at: number) => Value): Record<number, Value> => ({
  ...list.split(',').map(read),
});

/** Removes each class that a later one replaces. */
export const resolveConflicts = /* @__PURE__ */ createTailwindMerge((): Config<string, string> => ({
  ...SETTINGS,
  theme: {},
  classGroups: byPlace(GROUPS, readGroup),
  conflictingClassGroups: byPlace(CONFLICTS, readConflicts),
}));
