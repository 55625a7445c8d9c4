// Sizes are deterministic, so CI holds them. docs/performance.md has the method.
import { expect, test } from '@playwright/test';
import { bundle, gzippedKb, REACT } from '../../bench/bundle.js';
import { measureChartSizes, measureSizes } from '../../bench/sizes.js';

const BUDGETS_KB = { button: 33, allCss: 20, screenJs: 101.6, screenCss: 14 };

test('the bundles stay within their budgets', async () => {
  const sizes = await measureSizes('rolewind', process.cwd());
  for (const [name, budget] of Object.entries(BUDGETS_KB)) {
    expect.soft(sizes[name], name).toBeLessThanOrEqual(budget);
    // Far below the budget means that the measurement broke, or that the budget should come down.
    expect.soft(sizes[name], name).toBeGreaterThan(budget * 0.85);
  }
});

test('a chart costs at most 8 kB more than in Recharts alone, and a sparkline none of Recharts', async () => {
  const { recharts, rolewind } = await measureChartSizes(process.cwd());
  expect(rolewind - recharts).toBeLessThanOrEqual(8);
  expect(rolewind).toBeGreaterThan(recharts * 0.85);
  const source = `export * from 'rolewind'; export { Sparkline } from 'rolewind/charts';`;
  expect((await bundle(source, { root: process.cwd() })).js).not.toMatch(/recharts|chart-legend/);
});

test('an app pays nothing for the components that it does not import', async () => {
  // A text from each: TanStack Virtual, match-sorter, and the larger components with their words.
  const marks = [
    'scrollToIndex',
    'WORD_STARTS_WITH',
    'Skip the rows',
    'Skip to content',
    'is not a date',
    'is a folder',
    'one-time-code',
    'tree-arrow',
  ];
  const marksIn = async (names: string) => {
    const { js } = await bundle(`export { ${names} } from 'rolewind';`, { root: process.cwd() });
    return marks.filter((mark) => js.includes(mark));
  };
  expect(await marksIn('Button, Checkbox, Dialog, Drawer, Dropdown, Field, Input, Table, ThemeProvider')).toEqual([]);
  expect(await marksIn('AppShell, Command, DataTable, DatePicker, FileUpload, PinInput, Tree')).toEqual(marks);
});

test('an app pays only for the languages that it imports, and under 4 kB for one', async () => {
  const js = async (source: string) => (await bundle(source, { root: process.cwd(), external: REACT })).js;
  const german = await js(`export { de } from 'rolewind/locales';`);
  expect(german).toContain('Zum Inhalt springen');
  expect(gzippedKb(german)).toBeLessThan(4);
  expect(await js(`export * from 'rolewind';`)).not.toContain('Zum Inhalt springen');
});
