import { shownHex } from '../color/colorSpaces';
import type { ColorName } from '../color/steps';
import type { AuditPair } from '../paints/auditTheme';

const HEADER = ['Role', 'Paint', 'State', 'Foreground', 'Background', 'Ratio', 'Needs', 'Result'];

const channels = (css: string): string =>
  shownHex(css)
    .match(/\w\w/g)!
    .map((pair) => parseInt(pair, 16))
    .join(';');

/** One row for each distinct pair of colours. With `cssOf`, a row starts with a sample in its real colours. */
export function contrastTable(pairs: readonly AuditPair[], cssOf?: (color: ColorName) => string): string[] {
  const distinct = new Map<string, AuditPair>();
  for (const pair of pairs) {
    const key = [pair.foreground, pair.background, pair.required].join();
    if (!distinct.has(key)) distinct.set(key, pair);
  }
  const roles = [...new Set(pairs.map(({ role }) => role))];
  const shown = [...distinct.values()].sort((a, b) => roles.indexOf(a.role) - roles.indexOf(b.role));

  const rows = shown.map(({ role, paint, state, foreground, background, ratio, required, passes }) => [
    ...[role, paint, state, foreground, background],
    ...[ratio.toFixed(2).padStart(5), `${required}`, passes ? 'pass' : 'FAIL'],
  ]);
  const widths = HEADER.map((title, column) => Math.max(title.length, ...rows.map((row) => row[column]!.length)));
  const line = (cells: string[]): string =>
    cells
      .map((cell, column) => cell.padEnd(widths[column]!))
      .join('  ')
      .trimEnd();

  const sample = ({ foreground, background, kind }: AuditPair): string =>
    cssOf
      ? `\x1b[38;2;${channels(cssOf(foreground))};48;2;${channels(cssOf(background))}m ${kind === 'text' ? 'Aa' : '■■'} \x1b[0m `
      : '';
  return [(cssOf ? '     ' : '') + line(HEADER), ...rows.map((row, index) => sample(shown[index]!) + line(row))];
}
