// Chooses among a resolver's contexts or Tokens Studio's themes.
import { advise, quote } from '../validation/suggest';
import { wordsOf, type Mode } from './Token';

export const isDarkName = (name: string): boolean => wordsOf(name).some((word) => word === 'dark' || word === 'night');

export interface Chooser {
  /** One of `options` for a mode: one that `--use` names, else the default, else the first. */
  choose(options: readonly string[], mode: Mode, preferred?: unknown): string;
  /** The options that were never chosen. Throws if `--use` named something that the file lacks. */
  unused(): string[];
}

const withoutMode = (name: string): string =>
  wordsOf(name)
    .filter((word) => !['light', 'dark', 'day', 'night'].includes(word))
    .join(' ');

export function chooser(wanted: readonly string[]): Chooser {
  const offered = new Set<string>();
  const chosen = new Set<string>();
  const matches = (option: string, name: string): boolean =>
    [wordsOf(option).join(' '), withoutMode(option)].includes(wordsOf(name).join(' '));

  function pick(options: readonly string[], mode: Mode, preferred: unknown): string {
    const named = options.filter((option) => wanted.some((name) => matches(option, name)));
    const lights = (named.length ? named : options).filter((option) => !isDarkName(option));
    const light =
      lights.find((option) => option === preferred) ??
      lights.find((option) => wordsOf(option).join() === 'light') ??
      lights[0] ??
      named[0] ??
      options[0]!;
    if (mode === 'light') return light;
    const darks = options.filter(isDarkName);
    const twin = darks.find((option) => withoutMode(option) === withoutMode(light));
    return named.find(isDarkName) ?? twin ?? (named.length ? undefined : darks[0]) ?? light;
  }

  return {
    choose(options, mode, preferred) {
      for (const option of options) offered.add(option);
      const option = pick(options, mode, preferred);
      chosen.add(option);
      return option;
    },
    unused() {
      const all = [...offered];
      const stray = wanted.find((name) => !all.some((option) => matches(option, name)));
      if (stray === undefined) return all.filter((option) => !chosen.has(option));
      const advice = all.length ? advise(stray, all.slice(0, 40)) : '. It has no themes or contexts, so remove --use.';
      throw new Error(`--use names ${quote(stray)}, which the file lacks${advice}`);
    },
  };
}
