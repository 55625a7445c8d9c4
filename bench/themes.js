// The time of one createThemes call. Run `npm run build` first.
import { auditTheme, createThemes, lightTheme } from '../dist/esm/theming.js';

const CALLS = 2000;

// An odd multiplier visits distinct colours all over the cube, the same ones on every run.
const color = (index) => `#${((index * 0x9e3779) % 0x1000000).toString(16).padStart(6, '0')}`;
const everyRole = (index) =>
  Object.fromEntries(
    ['action', 'neutral', 'secondaryAction', 'danger', 'warning', 'success', 'info'].map((role, at) => [
      role,
      color(index * 7 + at),
    ]),
  );

function time(run, calls = CALLS) {
  const times = Array.from({ length: calls }, (_, index) => {
    const start = performance.now();
    run(index);
    return performance.now() - start;
  }).sort((a, b) => a - b);
  return { median: times[calls >> 1], p99: times[Math.floor(calls * 0.99)] };
}

const results = {
  'the first call': time(() => createThemes({ name: 'acme', action: '#e4002b' }), 1),
  'one colour': time((index) => createThemes({ name: 'acme', action: color(index) })),
  'one colour, run-time': time((index) => createThemes({ name: 'acme', action: color(index), runtime: true })),
  'seven colours': time((index) => createThemes({ name: 'acme', ...everyRole(index) })),
};
const audit = time(() => auditTheme(lightTheme), 100).median;

const row = ({ median, p99 }) => ({
  'median ms': +median.toFixed(2),
  '99th percentile ms': +p99.toFixed(2),
  'ratio to one auditTheme': +(median / audit).toFixed(2),
});
console.table(Object.fromEntries(Object.entries(results).map(([name, result]) => [name, row(result)])));
