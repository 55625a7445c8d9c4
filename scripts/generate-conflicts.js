// Writes src/styling/conflicts.generated.ts: all of tailwind-merge's config, in the short form that
// src/styling/resolveConflicts.ts reads.
import { getDefaultConfig, mergeConfigs, validators } from 'tailwind-merge';
import { writeGenerated } from './write-generated.js';

// Tailwind 3.4's classes that tailwind-merge would take for colours.
const opacityGroups = ['bg', 'text', 'border'].map((utility) => [
  `${utility}-opacity`,
  [{ [`${utility}-opacity`]: [validators.isAny] }],
]);
const {
  theme,
  classGroups,
  conflictingClassGroups,
  conflictingClassGroupModifiers,
  postfixLookupClassGroups,
  ...rest
} = mergeConfigs(getDefaultConfig(), {
  extend: {
    classGroups: { ...Object.fromEntries(opacityGroups), 'bg-image': [{ 'bg-gradient-to': [validators.isAny] }] },
  },
});

const checks = Object.keys(validators);
// Each is written as one character from `A` on, and `_` is taken.
if (checks.length > 30) throw new Error('tailwind-merge has more checks than there are characters for. Add some here.');

function wordsOf(part) {
  if (typeof part === 'string' && /^[a-z\d.-]*$/.test(part)) return part || '_';
  if (typeof part === 'object') return Object.entries(part).map(([prefix, parts]) => `${prefix}(${encode(parts)})`);
  if (part.isThemeGetter) return part(theme).flatMap(wordsOf);
  const index = checks.findIndex((name) => validators[name] === part);
  if (index < 0) throw new Error(`tailwind-merge's config holds ${part}, which has no short form. Add one here.`);
  return String.fromCharCode(65 + index);
}

const encode = (parts) =>
  parts
    .flatMap(wordsOf)
    .join(' ')
    .replace(/ ?([A-_)]) ?/g, '$1');

const ids = Object.keys(classGroups);
// A few conflicts name a group that does not exist.
const numbered = (groups) => groups.filter((id) => ids.includes(id)).map((id) => ids.indexOf(id));
const byNumber = (conflicts) =>
  Object.fromEntries(
    Object.entries(conflicts).flatMap(([id, others]) =>
      numbered([id]).map((index) => [index, numbered(others).map(String)]),
    ),
  );

// As steps from one group to the next, which repeat, and so compress.
const steps = ids.map((id, index) =>
  numbered(conflictingClassGroups[id] ?? [])
    .sort((a, b) => a - b)
    .map((other, at, all) => other - (all[at - 1] ?? index))
    .join(' '),
);

const settings = {
  ...rest,
  conflictingClassGroupModifiers: byNumber(conflictingClassGroupModifiers),
  postfixLookupClassGroups: numbered(postfixLookupClassGroups).map(String),
};

writeGenerated(
  'styling/conflicts.generated.ts',
  `export const GROUPS: string = ${JSON.stringify(Object.values(classGroups).map(encode).join())};

export const CONFLICTS: string = ${JSON.stringify(steps.join())};

export const CHECKS = ${JSON.stringify(checks)} as const;

export const SETTINGS = ${JSON.stringify(settings)};
`,
);
