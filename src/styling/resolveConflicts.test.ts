import { getDefaultConfig, twMerge } from 'tailwind-merge';
import { resolveConflicts } from './resolveConflicts';

const { classGroups, theme } = getDefaultConfig();
const VALUES = ['4', '1/2', '50%', 'lg', 'red-500', '[3px]', '[#fff]', '(--own)', '[url(a.png)]', '(length:--own)'];

/** Classes of a group's definition, with each of `VALUES` that one of its checks takes. */
const classesOf = (parts) =>
  parts.flatMap((part) => {
    if (typeof part === 'string') return part;
    if (typeof part === 'function') return part.isThemeGetter ? classesOf(part(theme)) : VALUES.filter(part);
    return Object.entries(part).flatMap(([prefix, rest]) =>
      classesOf(rest).map((end) => (end ? `${prefix}-${end}` : prefix)),
    );
  });
const groups = Object.values(classGroups)
  .map(classesOf)
  .filter((group) => group.length);
const differing = (lists) => lists.filter((list) => resolveConflicts(list) !== twMerge(list));

test("each class replaces the others of its group, as with tailwind-merge's own config", () => {
  const pairs = groups.flatMap((group) =>
    group.flatMap((name) => [`${group[0]} ${name}`, `hover:${name} hover:${group.at(-1)}`]),
  );
  expect(pairs.length).toBeGreaterThan(5000);
  expect(differing(pairs)).toEqual([]);
});

test('each group replaces the same other groups, with a modifier too', () => {
  const oneOfEach = groups.map((group) => group[0]);
  const pairs = [...oneOfEach, 'text-lg/7', '@container/main'].flatMap((name) =>
    oneOfEach.map((other) => `${other} ${name}`),
  );
  expect(differing(pairs)).toEqual([]);
  expect(resolveConflicts('px-2 leading-5 p-4 text-lg/7')).toBe('p-4 text-lg/7');
});
