import { twMerge } from 'tailwind-merge';
import { DARK } from '../paints/definePaint';

const inDarkMode = (name: string): string => name.replace(/^(rw-)?dark:/, '');

/** Resolves conflicts in favour of the later class, and drops a dark twin that a later class overrides. */
export function mergeClasses(classes: string): string {
  if (!/\s/.test(classes)) return classes;
  const merged = twMerge(classes);
  if (!merged.includes(DARK)) return merged;

  const names = merged.split(' ');
  const winnersInDark = new Set(twMerge(names.map(inDarkMode)).split(' '));
  return names.filter((name) => !name.startsWith(DARK) || winnersInDark.has(inDarkMode(name))).join(' ');
}

const MAX_OVERRIDES = 10_000;
// Two levels, since joining a long base to its override would cost a string copy and hash on each render.
const overrides = new Map<string, Map<string, string>>();
let overrideCount = 0;

/** `base`, which has no conflicts of its own, with `override` merged over it. Cached, within a bound. */
export function overrideClasses(base: string, override: string | undefined): string {
  if (!override) return base;
  let merged = overrides.get(base)?.get(override);
  if (merged === undefined) {
    if (++overrideCount > MAX_OVERRIDES) {
      overrides.clear();
      overrideCount = 1;
    }
    merged = mergeClasses(`${base} ${override}`.trim());
    overrides.set(base, (overrides.get(base) ?? new Map<string, string>()).set(override, merged));
  }
  return merged;
}
