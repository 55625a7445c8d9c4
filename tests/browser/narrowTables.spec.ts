// In a narrow frame a data table's columns follow their content, and still hold their places as the rows change.
import type { Page } from '@playwright/test';
import { slot, twoFrames } from '../support/page';
import { expect, test } from './fixtures';

test.use({ viewport: { width: 375, height: 700 } });

const ORDER = `{ id: 1, order: 'A-1040', customer: 'Harbour Books', status: 'Paid', channel: 'Phone', total: '€48.00' }`;
const columns = (...keys: string[]) => JSON.stringify(keys.map((key) => ({ key })));
const ALL = columns('order', 'customer', 'status', 'channel', 'total');

/** A table whose one row a test can change, with new column objects on each render. */
const live = (props: string) => `{
  const [change, setChange] = useState({});
  window.change = setChange;
  return <R.DataTable searchable={false} selectable rows={[{ ...${ORDER}, ...change }]} ${props} />;
}`;

async function widths(page: Page) {
  await twoFrames(page);
  await twoFrames(page);
  return page.locator('thead th').evaluateAll((all) => all.map((head) => head.getBoundingClientRect().width));
}

async function widthsAfter(page: Page, change: object) {
  await page.evaluate(`change(${JSON.stringify(change)})`);
  return widths(page);
}

const furthest = (a: number[], b: number[]) => Math.max(...a.map((width, at) => Math.abs(width - b[at])));
const overflow = (page: Page) => slot(page, 'table-frame').evaluate((box) => box.scrollWidth - box.clientWidth);

test('a phone shows three short columns, and a wide frame shares its room evenly', async ({ page, mount }) => {
  await mount(live(`columns={${ALL}}`));
  await expect(page.getByRole('cell', { name: 'Paid' })).toBeInViewport({ ratio: 0.99 });
  const narrow = await widths(page);

  await page.setViewportSize({ width: 1000, height: 700 });
  expect(new Set((await widths(page)).slice(1).map(Math.round)).size).toBe(1);
  await page.setViewportSize({ width: 560, height: 700 });
  await widths(page);
  await page.setViewportSize({ width: 375, height: 700 });
  expect(furthest(await widths(page), narrow)).toBeLessThan(1);
});

test('a column grows for a wider figure, and does not shrink again', async ({ page, mount }) => {
  await mount(live(`columns={${ALL}}`));
  const first = await widths(page);
  expect(furthest(await widthsAfter(page, { customer: 'Oak' }), first)).toBeLessThan(1.5);

  const grown = await widthsAfter(page, { total: '€1,284,530.50' });
  const lines = await page.getByRole('cell', { name: '€1,284,530.50' }).evaluate((cell) => {
    const range = document.createRange();
    range.selectNodeContents(cell);
    return range.getClientRects().length;
  });
  expect(lines).toBe(1);
  expect(furthest(await widthsAfter(page, {}), grown)).toBeLessThan(1.5);
});

test('columns that fit hold still, and give up their spare room before they scroll', async ({ page, mount }) => {
  await mount(live(`columns={${columns('order', 'customer', 'status')}}`));
  await widthsAfter(page, { customer: 'Oak' });
  await page.setViewportSize({ width: 380, height: 700 });
  const first = await widths(page);
  expect(furthest(await widthsAfter(page, { customer: 'Oak Row' }), first)).toBeLessThan(1.5);
  expect((await widthsAfter(page, { customer: 'Harbour Books' }))[2]).toBeGreaterThan(first[2]);
  expect(await overflow(page)).toBe(0);
});

test('given widths stay exact, and long text, details and a bar ask for no more room', async ({ page, mount }) => {
  await mount(
    live(`defaultExpanded={[1]} renderExpanded={() => long} columns={[
      { key: 'order', width: 60, cell: () => long },
      { key: 'customer', cell: () => long },
      { key: 'bar', header: '', cell: () => <R.Progress aria-label="Done" value={40} /> },
    ]}`),
  );
  await expect(slot(page, 'data-table-details')).toBeVisible();
  expect((await widths(page)).map(Math.round)).toEqual([40, 40, 60, 144, 72]);
});

for (const dir of ['ltr', 'rtl']) {
  test(`a row’s details wrap within the frame, wherever the columns have scrolled, ${dir}`, async ({ page, mount }) => {
    const details = `defaultExpanded={[1]} renderExpanded={() => <p>{long.slice(0, 200)}</p>}`;
    await mount(live(`${details} columns={${ALL}}`), `dir="${dir}"`);
    const text = slot(page, 'data-table-details').locator('p');
    await expect(text).toBeInViewport({ ratio: 1 });
    await slot(page, 'table-frame').evaluate((box, left) => box.scrollTo({ left }), dir === 'rtl' ? -900 : 900);
    await expect(page.getByRole('cell', { name: '€48.00' })).toBeInViewport({ ratio: 0.99 });
    await expect(text).toBeInViewport({ ratio: 1 });
  });
}

test('a group’s heading gets room in a column of short values', async ({ page, mount }) => {
  await mount(live(`groupBy="channel" columns={[{ key: 'id' }, { key: 'total', total: 'count', width: 400 }]}`));
  const label = (await slot(page, 'data-table-heading-label').boundingBox())!;
  expect(label.height).toBeLessThan(24);
});

test('a column that a person narrows takes the new width', async ({ page, mount }) => {
  await mount(live(`resizable columns={${ALL}}`));
  const before = await widths(page);
  await page.getByRole('separator', { name: /customer/ }).press('ArrowLeft');
  expect(furthest(await widths(page), before.with(2, before[2] - 16))).toBeLessThan(1.5);
});

test('no column shrinks while thousands of rows scroll by', async ({ page, mount }) => {
  await mount(`<R.DataTable columns={${ALL}}
    rows={Array.from({ length: 5000 }, (_, id) => ({ ...${ORDER}, id, ...(id > 100 && { customer: 'Oak' }) }))} />`);
  const first = await widths(page);
  await slot(page, 'table-frame').evaluate((box) => box.scrollTo({ top: 100_000 }));
  await expect(page.getByText('Harbour Books')).toHaveCount(0);
  expect(furthest(await widths(page), first)).toBeLessThan(1.5);
});
