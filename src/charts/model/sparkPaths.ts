import { extentOf, isAlone, type Values } from './values';

/** The line keeps this far from the top and the bottom. */
const INSET = 8;

/** A sparkline's paths in a box of 100 by 100, from its lowest value to its highest. A flat one lies in the middle. */
export function sparkPaths(values: Values): Record<'line' | 'area' | 'dots', string> {
  const { low, high } = extentOf([values]);
  const paths = { line: '', area: '', dots: '' };
  values.forEach((value, index) => {
    if (value === null) return;
    const x = Number((values.length > 1 ? (index / (values.length - 1)) * 100 : 50).toFixed(2));
    const y = Number((high > low ? INSET + ((high - value) / (high - low)) * (100 - 2 * INSET) : 50).toFixed(1));
    if (isAlone(values, index)) return void (paths.dots += `M${x} ${y}h0.01`);
    const [starts, ends] = [(values[index - 1] ?? null) === null, (values[index + 1] ?? null) === null];
    paths.line += `${starts ? 'M' : 'L'}${x} ${y}`;
    paths.area += `${starts ? `M${x} 100` : ''}L${x} ${y}${ends ? 'V100Z' : ''}`;
  });
  return paths;
}
