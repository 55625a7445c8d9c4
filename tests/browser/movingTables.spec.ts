// What only a table has, while things change: its view, its widths, its keys and its dates.
import { execFileSync } from 'node:child_process';
import type { Page } from '@playwright/test';
import { isOnTop, logged, slot, twoFrames, watchConsole } from '../support/page';
import { bundle, expect, test } from './fixtures';

/** JSX for a table whose `rows` start as `count` named ones. `show` changes its props, and `named` makes more rows. */
const live = (count: number, props: string, around = (table: string) => table) => `{
  window.named ??= (count, prefix = 'Row') => Array.from({ length: count }, (_, at) => ({ id: prefix + at, name: prefix + ' ' + at }));
  const [given, show] = useState({ rows: named(${count}) });
  Object.assign(window, { show, given });
  return ${around(`<R.DataTable {...{ columns: [{ key: 'name' }] }} ${props} {...given} />`)};
}`;
const frame = (page: Page) => slot(page, 'table-frame');
const cell = (page: Page, name: string) => page.getByRole('cell', { name, exact: true });
for (const count of [60, 99, 1000]) {
  test(`the view of ${count} rows stays when rows come and go above it`, async ({ page, mount }) => {
    await mount(live(count, 'maxHeight={400}'));
    await frame(page).evaluate((element) => (element.scrollTop = 1200));
    await expect(cell(page, 'Row 33')).toBeInViewport();
    await twoFrames(page);
    const { y } = (await cell(page, 'Row 33').boundingBox())!;
    for (const rows of [
      `[...named(3, 'New'), ...given.rows]`,
      `[...named(40, 'More'), ...given.rows]`,
      'given.rows.slice(50)',
    ]) {
      const size = await page.evaluate<number>(`{ const rows = ${rows}; show({ rows }); rows.length }`);
      await expect(page.getByRole('table')).toHaveAttribute('aria-rowcount', String(size + 1));
      await twoFrames(page);
      expect(Math.abs((await cell(page, 'Row 33').boundingBox())!.y - y), rows).toBeLessThanOrEqual(1);
    }
  });
}

test('a long list shows rows after it shrinks far down, after no match, and after it was hidden', async ({
  page,
  mount,
}) => {
  await mount(live(2000, ''));
  await frame(page).evaluate((element) => (element.scrollTop = 60_000));
  await page.evaluate('show({ rows: named(150) })');
  await expect(cell(page, 'Row 149')).toBeInViewport();
  for (const text of ['zz', 'zzz', '']) await page.getByRole('searchbox').fill(text);
  await expect(cell(page, 'Row 0')).toBeInViewport();
  await page.evaluate(`show({ rows: given.rows, style: { display: 'none' } })`);
  await expect(frame(page)).toBeHidden();
  await page.evaluate(`show({ rows: named(300, 'Other') })`);
  await expect(cell(page, 'Other 5')).toBeInViewport();
});

test('an arrow gets past rows that cannot be selected and are not rendered', async ({ page, mount }) => {
  await mount(live(500, `selectable={({ name }) => !(name.slice(4) >= 2 && name.slice(4) < 40)}`));
  await page.getByLabel('Select Row 1', { exact: true }).press('ArrowDown');
  await expect(page.getByLabel('Select Row 40')).toBeFocused();
  await expect(page.getByLabel('Select Row 40')).toBeInViewport();
  await page.keyboard.press('ArrowUp');
  await expect(page.getByLabel('Select Row 1', { exact: true })).toBeFocused();
});

test("in a dialog, Escape closes a row's popup, then leaves the rows, and only then closes the dialog", async ({
  page,
  mount,
}) => {
  const columns = `columns={[{ key: 'name', cell: () => <R.Combobox aria-label="Size" options={['S', 'M']} /> }]}`;
  await mount(live(1, `selectable ${columns}`, (table) => `<R.Dialog defaultOpen title="Rows">${table}</R.Dialog>`));
  await page.getByRole('combobox').click();
  await expect(page.getByRole('listbox')).toBeVisible();
  await page.keyboard.press('Escape');
  await expect(page.getByRole('listbox')).toBeHidden();
  await expect(page.getByRole('combobox')).toBeFocused();
  await page.getByRole('checkbox').last().press('Escape');
  await expect(frame(page)).toBeFocused();
  await page.keyboard.press('Escape');
  await expect(page.getByRole('dialog')).toBeHidden();
});

test('no part of a control in a clickable row is a click on the row', async ({ page, mount }) => {
  const controls = [
    '<R.Slider aria-label="It" defaultValue={50} />',
    '<R.DatePicker aria-label="It" />',
    '<R.DateRangePicker aria-label="It" />',
    '<R.TimeField aria-label="It" />',
    '<R.NumberField aria-label="It" />',
    '<R.PinInput aria-label="It" />',
    '<R.TagsInput aria-label="It" defaultValue={["a"]} />',
    '<R.Combobox aria-label="It" options={["a"]} />',
    '<R.SegmentedControl aria-label="It" options={["a", "b"]} />',
  ].map(
    (control) => `<div data-testid="control" style={{ display: 'grid', justifyItems: 'stretch' }}>${control}</div>`,
  );
  await mount(`<R.DataTable rows={[{ id: 1, name: 'Plain' }]} onRowClick={() => log('row')}
    columns={[{ key: 'control', width: 400, cell: () => <>${controls.join('')}</> }, { key: 'name' }]} />`);
  for (const control of await page.locator('[data-testid=control] > [data-slot]:visible').all()) {
    const { x, y, width, height } = (await control.boundingBox())!;
    for (const at of [4, width / 2]) {
      await page.mouse.click(x + at, y + height / 2);
      await page.keyboard.press('Escape');
    }
    expect(await logged(page), (await control.getAttribute('data-slot'))!).toEqual([]);
  }
  await page.getByRole('slider').hover({ force: true });
  await page.mouse.down();
  await cell(page, 'Plain').hover();
  await page.mouse.up();
  expect(await logged(page)).toEqual([]);
  await cell(page, 'Plain').click();
  expect(await logged(page)).toEqual(['row']);
});

test('a column in a frame wider than all columns gets narrower by what its edge was moved', async ({ page, mount }) => {
  const sized = `[{ key: 'name', width: 200 }, { key: 'id', width: 200 }, { key: 'last', width: 200 }]`;
  for (const columns of [sized, sized.replace(', width: 200', ''), sized.replaceAll(', width: 200', '')]) {
    await mount(live(2, `resizable selectable columns={${columns}}`));
    for (const name of ['id', 'name', 'last']) {
      const head = page.getByRole('columnheader', { name, exact: true });
      const before = (await head.boundingBox())!;
      await head.getByRole('separator').hover({ position: { x: 12, y: 12 } });
      await page.mouse.down();
      await page.mouse.move(before.x + before.width - 32, before.y + 12, { steps: 2 });
      await page.mouse.up();
      const after = (await head.boundingBox())!;
      expect(Math.abs(after.width - (before.width - 20)), `${name} of ${columns}`).toBeLessThanOrEqual(1);
      expect(Math.abs(after.x - before.x)).toBeLessThanOrEqual(1);
    }
  }
});

test('columns are pinned only in a frame that has room for the others', async ({ page, mount }) => {
  await page.setViewportSize({ width: 820, height: 700 });
  const columns = `[{ key: 'name', width: 240, pinned: 'start' }, { key: 'id', width: 240, pinned: 'start' },
    { key: 'rest', width: 400, cell: () => 'Rest' }]`;
  await mount(live(1, `style={{ width: 430 }} columns={${columns}}`));
  await frame(page).evaluate((element) => (element.scrollLeft = 900));
  expect(await isOnTop(cell(page, 'Rest'))).toBe(true);
  await expect(cell(page, 'Row 0')).not.toBeInViewport();
  await page.evaluate('show({ ...given, style: { width: 780 } })');
  await expect(cell(page, 'Row 0')).toBeInViewport({ ratio: 0.99 });
});

test('a second Enter or click on a closing palette runs nothing, and its list follows the keys', async ({
  page,
  mount,
}) => {
  await mount(
    `<R.Command trigger="Open" options={Array.from({ length: 60 }, (_, at) => 'Run ' + at)} onOptionSelect={(value) => log(value)} />`,
  );
  const option = (at: number) => page.getByRole('option', { name: `Run ${at}`, exact: true });
  await page.getByText('Open').click();
  await option(3).dblclick();
  await expect(page.getByRole('dialog')).toBeHidden();
  await page.getByText('Open').click();
  await option(2).hover();
  for (let count = 0; count < 3; count++) await page.keyboard.press('ArrowUp');
  await expect(option(59)).toBeInViewport({ ratio: 1 });
  await page.keyboard.type('r');
  await expect(option(0)).toBeInViewport({ ratio: 1 });
  for (const key of ['Enter', 'Enter']) await page.keyboard.press(key);
  expect(await logged(page)).toEqual(['Run 3', 'Run 0']);
});

// It is the 4th in Berlin, and the 3rd in UTC.
const LATE = `new Date('2026-03-03T23:30Z')`;

test.describe('in Berlin', () => {
  test.use({ timezoneId: 'Europe/Berlin' });

  test('a date is filtered and searched by the day that it shows', async ({ page, mount }) => {
    await mount(`<R.DataTable columns={[{ key: 'day', filter: true }, { key: 'typed', filter: 'text' }]}
      rows={[${LATE}, new Date('2026-03-04T23:30Z'), new Date('2026-03-14T12:00Z')].map((day, id) => ({ id, day, typed: day }))} />`);
    const days = page.locator('tbody td:first-child');
    for (const [input, text] of [
      [page.getByLabel('Filter by typed'), 'Mar 4'],
      [page.getByLabel('Filter by typed'), '2026-03-04'],
    ] as const) {
      await input.fill(text);
      await expect(days, text).toHaveText(['Mar 4, 2026']);
      await input.clear();
    }
    await page.getByRole('searchbox').fill('Mar 5');
    await expect(days).toHaveText(['Mar 5, 2026']);
    await page.getByRole('searchbox').clear();
    await page.getByLabel('Filter by day').click();
    await page.getByRole('menuitemcheckbox', { name: 'Mar 4, 2026' }).click();
    await expect(days).toHaveText(['Mar 4, 2026']);
  });
});

test.describe('in Los Angeles', () => {
  test.use({ timezoneId: 'America/Los_Angeles' });

  test("a date from a server in UTC becomes the reader's day", async ({ page }) => {
    const app = `import * as R from 'rolewind';
      const day = new Date('2026-03-04T02:00Z');
      const table = { columns: [{ key: 'day' }], rows: [{ id: 1, day }] };
      const app = <R.ThemeProvider theme={R.lightTheme}>
        <R.Table {...table} /><R.DataTable {...table} selectable /><R.DescriptionList items={[{ label: 'Day', value: day }]} />
      </R.ThemeProvider>;`;
    const server = `${app} import { renderToString } from 'react-dom/server'; console.log(renderToString(app));`;
    const input = await bundle(server, { platform: 'node' });
    const html = execFileSync(process.execPath, [], { input, env: { TZ: 'UTC' }, encoding: 'utf8' });
    const messages = watchConsole(page);
    await page.setContent(`<div id="root">${html.trim()}</div>`);
    await expect(page.getByText('Mar 4, 2026')).toHaveCount(3);
    const client = `${app} import { hydrateRoot } from 'react-dom/client'; hydrateRoot(document.getElementById('root'), app);`;
    await page.addScriptTag({ content: await bundle(client) });
    await expect(page.getByText('Mar 3, 2026')).toHaveCount(3);
    expect(messages.filter((message) => /hydrat/i.test(message))).toEqual([]);
  });
});
