// tailwind-merge's engine with its whole config, which as one text is two thirds of the size that it is as code.
import { createTailwindMerge, validators, type Config } from 'tailwind-merge';
import { CHECKS, GROUPS, SETTINGS } from './conflicts.generated';

type Part = string | ((value: string) => boolean) | Record<string, Part[]>;

/** In `grow(_ #3)`, brackets hold what may follow a prefix, `_` is nothing, and `#3` is one of `CHECKS`. */
function readGroup(text: string): Part[] {
  const open: Part[][] = [[]];
  for (const word of text.match(/[^ ()]+\(?|\)/g)!) {
    const parts = open[0]!;
    if (word === ')') open.shift();
    else if (word.endsWith('(')) {
      open.unshift([]);
      parts.push({ [word.slice(0, -1)]: open[0]! });
    } else parts.push(word[0] === '#' ? validators[CHECKS[Number(word.slice(1))]!] : word === '_' ? '' : word);
  }
  return open[0]!;
}

const idsAsText = (conflicts: Record<string, number[]>): Record<string, string[]> =>
  Object.fromEntries(Object.entries(conflicts).map(([id, others]) => [id, others.map(String)]));

/** Removes each class that a later one replaces. */
export const resolveConflicts = /* @__PURE__ */ createTailwindMerge((): Config<string, string> => ({
  ...SETTINGS,
  theme: {},
  classGroups: Object.fromEntries(GROUPS.split(',').map(readGroup).entries()),
  conflictingClassGroups: idsAsText(SETTINGS.conflictingClassGroups),
  conflictingClassGroupModifiers: idsAsText(SETTINGS.conflictingClassGroupModifiers),
  postfixLookupClassGroups: SETTINGS.postfixLookupClassGroups.map(String),
}));
