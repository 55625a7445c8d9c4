// Every chart, while its data changes under a person who is reading a point.
import { expect } from '../fixtures';
import { test } from './fixtures';

const row = (name: string, a: number) => ({ name, a, b: 100 + a });
const [oak, elm, ash, fir] = [row('Oak', 11), row('Elm', 22), row('Ash', 33), row('Fir', 44)];

/** The rows and the series that replace the first ones, and the row that Elm's reader is then on. */
const DISTURBANCES: Record<string, [rows: (typeof oak)[], on: typeof oak, series?: string[]]> = {
  'a row comes before it': [[fir, oak, elm, ash], elm],
  'a row before it goes': [[elm, ash], elm],
  'the rows are reordered': [[ash, oak, elm], elm],
  'its value changes': [[oak, row('Elm', 77), ash], row('Elm', 77)],
  'its row goes': [[oak, ash], ash],
  'the rows shrink past it': [[oak], oak],
  'its series is swapped': [[oak, elm, ash], elm, ['b']],
};

for (const chart of ['LineChart', 'AreaChart', 'BarChart', 'BarChart horizontal', 'DonutChart']) {
  test(`${chart} shows and gives the right row when its data moves`, async ({ page, draw }) => {
    const show = (data: object[], series = ['a']) =>
      draw(
        `<${chart} label="Trees" x="name" {...${JSON.stringify({ data, series })}} onPointClick={(row) => (window.given = row)} />`,
      );
    const [plot, tooltip] = [page.getByRole('application'), page.locator('[data-slot=chart-tooltip]')];

    for (const [name, [rows, on, series]] of Object.entries(DISTURBANCES)) {
      await show([oak, elm, ash]);
      await plot.press('Home');
      await plot.press('ArrowDown');
      await expect(tooltip).toContainText('Elm');
      await show(rows, series);
      await expect(tooltip, name).toContainText(new RegExp(`${on.name}.*(?<!\\d)${series ? on.b : on.a}`));
      await page.keyboard.press('Enter');
      expect(await page.evaluate('given'), name).toEqual(on);
    }

    if (chart !== 'DonutChart') {
      await show([oak], ['a', 'b']);
      await expect(tooltip, 'a series comes').toContainText(/11.*111/);
    }
    await show([]);
    await expect(tooltip).toBeHidden();
    await show([fir]);
    await expect(page.getByRole('rowheader')).toHaveText(['Fir']);
    await expect(plot, 'the focus after a time with no data').toBeFocused();
  });
}

test('the table of a long chart catches up while new data keeps coming', async ({ page, draw }) => {
  const show = (value: number) => draw(`<LineChart {...of(list(300, () => ${value}))} />`);
  await show(1);
  const first = page.locator('tbody td').first();
  let value = 1;
  await expect.poll(() => show(++value).then(() => first.textContent()), { intervals: [0] }).not.toBe('1');
  await expect(first).toHaveText(String(value));
});
