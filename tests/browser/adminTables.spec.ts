// A data table's filters, column order, groups, cards and export, in a browser and while its props change.
import { readFileSync } from 'node:fs';
import type { Locator, Page } from '@playwright/test';
import { axeViolations, isOnTop, logged, slot } from '../support/page';
import { expect, test } from './fixtures';

/** JSX for a table of `count` rows. `show` changes its props. */
const live = (count: number, props: string) => `{
  window.rows ??= Array.from({ length: ${count} }, (_, id) => ({ id, name: 'Row ' + id, shop: 'Shop ' + (id % 20), price: id / 10 }));
  window.columns ??= [{ key: 'name', sortable: true }, { key: 'shop', filter: true }, { key: 'price', sortable: true, filter: 'range', total: 'sum' }];
  const [given, show] = useState({});
  window.show = show;
  return <R.DataTable caption="Orders" {...{ rows, columns }} ${props} {...given} />;
}`;
const head = (page: Page, name: string) => page.getByRole('columnheader', { name, exact: true });
const box = async (part: Locator) => (await part.boundingBox())!;
const heads = (page: Page) => page.locator('thead th');

/** A mounted page has no title and no language. */
const violations = async (page: Page) =>
  (await axeViolations(page, { fragment: true })).filter((text) => !text.includes(': <html'));

async function dragTo(page: Page, from: string, to: string) {
  await head(page, from).getByText(from).hover();
  await page.mouse.down();
  const { x, y, width } = await box(head(page, to));
  await page.mouse.move(x + width / 2, y + 10, { steps: 3 });
}

test('a long filter is searched by keyboard while its rows change, and a range is typed', async ({ page, mount }) => {
  await mount(live(40, 'pageSize={5}'));
  await page.getByLabel('Filter by shop').press('Enter');
  await expect(page.getByLabel('Search in shop')).toBeFocused();
  await page.keyboard.type('p 1');
  await expect(page.getByRole('menuitemcheckbox')).toHaveCount(11);
  expect(await violations(page)).toEqual([]);
  await page.evaluate('show({ rows: rows.slice(10, 14) })');
  await page.keyboard.type('2');
  await expect(page.getByRole('menuitemcheckbox')).toHaveText(['Shop 121']);
  for (const key of ['ArrowDown', 'Enter']) await page.keyboard.press(key);
  await expect(slot(page, 'chip-label')).toHaveText('shop: Shop 12');
  await page.keyboard.press('Escape');
  await expect(page.getByRole('button', { name: 'Filter by shop' })).toBeFocused();
  await page.getByText('Clear filters').click();

  await page.getByLabel('Filter by price').click();
  await page.getByLabel('From').pressSequentially('-1.05');
  await page.getByLabel('To', { exact: true }).pressSequentially('1.10');
  await expect(slot(page, 'chip-label')).toHaveText('price: -1.05 – 1.10');
  await expect(page.locator('tfoot')).toHaveText('Total2.1');
  await page.getByLabel('From').fill('2');
  await expect(page.getByText('The end is before the start')).toBeVisible();
});

for (const dir of ['ltr', 'rtl']) {
  test(`a column goes where it is dragged or keyed, and is not sorted by that, ${dir}`, async ({ page, mount }) => {
    await mount(live(3, `reorderable resizable onSortChange={() => log('sort')}`), `dir="${dir}"`);
    await dragTo(page, 'name', 'shop');
    await page.mouse.up();
    await expect(heads(page)).toHaveText(['shop', 'name', 'price']);
    await dragTo(page, 'price', 'shop');
    await page.keyboard.press('Escape');
    await page.mouse.up();
    await dragTo(page, 'price', 'name');
    await page.evaluate(`show({ columns: [...columns, { key: 'id' }], hiddenColumns: ['shop'] })`);
    await head(page, 'name').hover();
    await page.mouse.up();
    await expect(heads(page)).toHaveText(['price', 'name', 'id']);

    await page.getByLabel('Move price').focus();
    for (let count = 0; count < 3; count++) await page.keyboard.press(dir === 'rtl' ? 'ArrowLeft' : 'ArrowRight');
    await expect(heads(page)).toHaveText(['name', 'id', 'price']);
    await expect(page.getByLabel('Move price')).toBeFocused();
    expect(await logged(page)).toEqual([]);
    await head(page, 'name').getByText('name').click();
    expect(await logged(page)).toEqual(['sort']);
  });
}

test('a drag scrolls to columns out of view, and pinned columns move only among themselves', async ({
  page,
  mount,
}) => {
  const columns = `[...'abcdefgh'].map((key, at) => ({ key, width: 140, pinned: at < 2 ? 'start' : undefined }))`;
  await mount(
    live(
      1,
      `reorderable style={{ width: 700 }} columns={${columns}} onColumnOrderChange={(keys) => log(keys.join(''))}`,
    ),
  );
  await dragTo(page, 'a', 'd');
  await page.mouse.up();
  await dragTo(page, 'c', 'e');
  await page.mouse.move(710, (await box(head(page, 'c'))).y + 10);
  await expect(head(page, 'h')).toBeInViewport({ ratio: 0.9 });
  await page.mouse.up();
  expect(await logged(page)).toEqual(['bacdefgh', 'badefghc']);
});

test('among virtual rows the totals stay in view, and a group keeps its place and focus as it closes and rows come', async ({
  page,
  mount,
}) => {
  await mount(live(4000, 'groupBy="shop" selectable maxHeight={400}'));
  const group = page.getByRole('button', { name: /^Shop 1 / });
  await expect(page.locator('tfoot')).toHaveText('Total799,800');
  expect(await violations(page)).toEqual([]);
  await slot(page, 'table-frame').evaluate((frame) => (frame.scrollTop = 8100));
  await expect(group).toBeInViewport();
  expect(await isOnTop(page.locator('tfoot').getByText('799,800'))).toBe(true);
  await group.focus();
  const { y } = await box(group);
  await page.keyboard.press('Enter');
  await expect(page.getByRole('button', { name: 'Shop 2 200' })).toBeInViewport();
  await page.evaluate(`show({ rows: [{ id: 'a', shop: 'Aisle', price: 1 }, { id: 'b', shop: 'Shop 1' }, ...rows] })`);
  await expect(group).toHaveText('Shop 1 201');
  await expect(group).toBeFocused();
  await expect(group).toHaveAttribute('aria-expanded', 'false');
  expect(Math.abs((await box(group)).y - y)).toBeLessThanOrEqual(2);
  expect(await page.locator('tr').count()).toBeLessThan(50);
});

test('in a narrow frame rows are labelled cards that sort, select and act, and the focus outlasts a wider one', async ({
  page,
  mount,
}) => {
  await page.setViewportSize({ width: 375, height: 700 });
  const more = `{ key: 'long', cell: () => 'x'.repeat(80) }, { key: 'act', header: '', pinned: 'end', cell: ({ name }) => <R.Button title="Open" onClick={() => log(name)} /> }`;
  await mount(live(500, `narrow="cards" selectable columns={[...columns, ${more}]}`));
  await head(page, 'price').getByRole('button').dblclick();
  const card = page.locator('[data-index="0"]');
  await expect(card.getByRole('cell', { name: 'price 49.9' })).toBeInViewport({ ratio: 1 });
  expect(await slot(page, 'table-frame').evaluate((frame) => frame.scrollWidth - frame.clientWidth)).toBe(0);
  await card.getByText('Open').click();
  await card.getByRole('checkbox').check();
  expect([await logged(page), await violations(page)]).toEqual([['Row 499'], []]);
  await page.setViewportSize({ width: 900, height: 700 });
  await expect(card.getByRole('cell', { name: '49.9', exact: true })).toBeVisible();
  await expect(card.getByRole('checkbox')).toBeFocused();
});

test('the file has the matching or the selected rows, in the order and the columns that show', async ({
  page,
  mount,
}) => {
  const props = `exportable={{ separator: ';' }} pageSize={1} defaultSelected={[0, 2]} filters={{ price: ['', '0.2'] }}
    sort={{ key: 'price', direction: 'descending' }} hiddenColumns={['shop']} columnOrder={['price']}`;
  await mount(live(9, props), 'locale="de"');
  for (const [item, lines] of [
    ['All matching', ['0,2;Row 2', '0,1;Row 1', '0;Row 0']],
    ['Selected', ['0,2;Row 2', '0;Row 0']],
  ] as const) {
    await page.getByRole('button', { name: 'Export' }).click();
    const [file] = await Promise.all([
      page.waitForEvent('download'),
      page.getByRole('menuitem', { name: item }).click(),
    ]);
    expect([file.suggestedFilename(), readFileSync(await file.path(), 'utf8')]).toEqual([
      'Orders.csv',
      ['\ufeffprice;name', ...lines, ''].join('\r\n'),
    ]);
  }
});
