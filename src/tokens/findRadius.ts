import type { AnyTheme } from '../themes/Theme';
import type { Swatches } from './swatches';
import type { Tokens } from './Token';

const BASE_RADIUS = /^(--)?(border-?)?radius(\.(base|default))?$/i;

/** The most pixels that each setting stands for. */
const SETTINGS = [
  [0, 'none'],
  [5, 'sm'],
  [10, 'md'],
  [20, 'lg'],
  [Infinity, 'full'],
] as const;

/** The nearest setting to a file's one base radius, such as shadcn's `--radius`. */
export function findRadius(tokens: Tokens, { resolve }: Swatches): [path: string, AnyTheme['radius']] | undefined {
  const path = [...tokens.keys()].find((each) => BASE_RADIUS.test(each));
  const resolved = path === undefined ? undefined : resolve(path);
  const [, size, unit] =
    (resolved?.problem === undefined && /^(\d*\.?\d+)(px|r?em)?$/i.exec(resolved?.text ?? '')) || [];
  if (!path || !size) return undefined;
  const pixels = Number(size) * (/em/i.test(unit ?? '') ? 16 : 1);
  return [path, SETTINGS.find(([most]) => pixels <= most)![1]];
}
