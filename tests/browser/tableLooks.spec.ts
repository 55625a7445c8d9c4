// What a table looks like: its selected rows, its bars on a phone, and the sign that more lies to the side.
import type { Locator } from '@playwright/test';
import { computed, slot } from '../support/page';
import { expect, test } from './fixtures';

const ROWS = `Array.from({ length: 30 }, (_, id) => ({ id, name: 'Row ' + id, kind: 'K' + (id % 2), place: 'P' + (id % 3) }))`;
const COLUMNS = `[{ key: 'name' }, { key: 'kind', filter: true }, { key: 'place', filter: true }]`;
const PHONE = { width: 375, height: 700 };
const box = async (part: Locator) => (await part.boundingBox())!;

test('a selected row keeps the colours of its text, and hides no badge', async ({ page, mount }) => {
  await mount(`<R.DataTable selected={[0]} rows={${ROWS}.slice(0, 2)}
    columns={[{ key: 'name' }, { key: 'badges', cell: () => ['neutral', 'action'].map((role) => <R.Badge key={role} role={role}>Badge</R.Badge>) }]} />`);
  const [selected, plain] = [slot(page, 'table-row').nth(1), slot(page, 'table-row').nth(2)];
  for (const colorScheme of ['light', 'dark'] as const) {
    await page.emulateMedia({ colorScheme });
    expect(await computed(selected, 'color')).toBe(await computed(plain, 'color'));
    const others = [plain, ...(await selected.getByText('Badge').all())];
    const fills = await Promise.all(others.map((each) => computed(each, 'background-color')));
    expect([...fills, 'rgba(0, 0, 0, 0)']).not.toContain(await computed(selected, 'background-color'));
  }
});

test('on a phone the bar is two even rows of the asked size, and the bulk bar keeps the count in view', async ({
  page,
  mount,
}) => {
  await page.setViewportSize(PHONE);
  await mount(`<><R.Button size="sm" title="Small" />
    <R.DataTable size="sm" selected={[0]} pageSize={25} rows={${ROWS}} columns={${COLUMNS}} bulkActions={() => <R.Button title="Pay" />} /></>`);
  const [small, search, columns, kind, place] = await Promise.all(
    [
      page.getByText('Small'),
      slot(page, 'input-frame'),
      ...['Columns', 'Filter by kind', 'Filter by place'].map((name) => page.getByRole('button', { name })),
    ].map(box),
  );
  expect([search.y, kind.y, search.x]).toEqual([columns.y, place.y, kind.x]);
  expect(place.x + place.width).toBeCloseTo(columns.x + columns.width, 0);
  expect([search, columns, kind].map(({ height }) => height)).toEqual(Array(3).fill(small.height));
  await expect(slot(page, 'data-table-bulk').getByText('30 rows')).toBeInViewport({ ratio: 1 });
});

for (const dir of ['ltr', 'rtl']) {
  test(`a shade lies on each side that has more columns, ${dir}`, async ({ page, mount }) => {
    await page.setViewportSize(PHONE);
    const table = `rows={[{ id: 1 }]} columns={[{ key: 'id', width: 900, cell: () => <div style={{ width: 800 }} /> }]}`;
    await mount(`<><R.Table ${table} /><R.DataTable ${table} /></>`, `dir="${dir}"`);
    for (const frame of await slot(page, 'table-frame').all()) {
      const shades = () =>
        frame.evaluate((element) =>
          ['::before', '::after'].map((side) => getComputedStyle(element, side).backgroundImage !== 'none'),
        );
      for (const [by, expected] of [
        [0, [false, true]],
        [100, [true, true]],
        [2000, [true, false]],
      ] as const) {
        await frame.evaluate((element, left) => element.scrollTo({ left }), dir === 'rtl' ? -by : by);
        await expect.poll(shades).toEqual(expected);
      }
    }
  });
}
