import type { Page } from '@playwright/test';
import { isOnTop, logged, slot } from '../support/page';
import { expect, test } from './fixtures';

const scrollTo = (page: Page, share: number) =>
  slot(page, 'table-frame').evaluate((frame, to) => (frame.scrollTop = frame.scrollHeight * to), share);
const checkbox = (page: Page, order: number) => page.getByLabel(`Select Order ${order}`, { exact: true });

test('100,000 rows scroll to the last, with a bounded DOM, true row counts and the focus kept', async ({
  page,
  openScene,
}) => {
  await openScene('Orders', { hash: { count: 100_000 } });
  await expect(page.getByRole('table')).toHaveAttribute('aria-rowcount', '100001');
  await checkbox(page, 2).focus();
  for (const share of [0.5, 1]) {
    await scrollTo(page, share);
    // Wherever the frame is probed, a row is there.
    await expect
      .poll(() =>
        slot(page, 'table-frame').evaluate((frame) => {
          const { x, y, height } = frame.getBoundingClientRect();
          return [0.2, 0.6, 0.95].every(
            (at) => Number(document.elementFromPoint(x + 200, y + height * at)?.closest('tr')?.ariaRowIndex) > 40_000,
          );
        }),
      )
      .toBe(true);
    expect(await page.locator('tr').count()).toBeLessThan(40);
    await expect(checkbox(page, 2)).toBeFocused();
  }
  await expect(async () => {
    await scrollTo(page, 1);
    await expect(page.locator('tr[aria-rowindex="100001"]')).toBeInViewport({ timeout: 500 });
  }).toPass();

  for (let count = 0; count < 30; count++) await page.keyboard.press('ArrowDown');
  await expect(checkbox(page, 32)).toBeFocused();
  await expect(checkbox(page, 32)).toBeInViewport();
  for (const key of ['Escape', 'Shift+Tab']) await page.keyboard.press(key);
  await expect(page.getByRole('button', { name: 'Skip the rows' })).toBeFocused();
  await page.keyboard.press('Enter');
  await expect(slot(page, 'data-table-foot')).toBeFocused();
  await page.getByLabel('Select all').check();
  await expect(page.getByRole('group', { name: '100,000 selected' })).toBeVisible();
});

test('Shift selects across rows that were never rendered, by pointer and by keyboard, and the rows stay put', async ({
  page,
  openScene,
}) => {
  await openScene('Orders', { hash: { count: 500 } });
  const before = await checkbox(page, 1).boundingBox();
  await checkbox(page, 1).check();
  expect(await checkbox(page, 1).boundingBox()).toEqual(before);
  await page.keyboard.press('ArrowDown');
  await page.keyboard.press('ArrowDown');
  await page.keyboard.press('Shift+Space');
  await expect(page.getByRole('group', { name: '3 selected' })).toBeVisible();
  await expect(async () => {
    await scrollTo(page, 1);
    await checkbox(page, 500).waitFor({ timeout: 500 });
  }).toPass();
  await checkbox(page, 500).click({ modifiers: ['Shift'] });
  await expect(page.getByRole('group', { name: '500 selected' })).toBeVisible();
  await page.getByRole('button', { name: 'Delete' }).click();
  await expect(page.getByText('Nothing to show')).toBeVisible();
  await expect(slot(page, 'table-frame')).toBeFocused();
});

test("a row's menu is no click on the row", async ({ page, openScene }) => {
  await openScene('Orders');
  await page.getByLabel('Menu of Order 2', { exact: true }).click();
  await page.getByRole('menuitem').click();
  await page.getByRole('cell', { name: 'Shop 7', exact: true }).click();
  expect(await logged(page)).toEqual([2]);
});

for (const dir of [undefined, 'rtl'] as const) {
  test(`columns resize by pointer and keys, and pinned ones stay on top: ${dir ?? 'ltr'}`, async ({
    page,
    openScene,
  }) => {
    await page.setViewportSize({ width: 800, height: 700 });
    await openScene('Orders', { dir });
    const sign = dir ? -1 : 1;
    const handle = page.getByRole('separator', { name: 'Width of Customer' });
    const { x, y } = (await handle.boundingBox())!;
    await page.mouse.move(x + 12, y + 12);
    await page.mouse.down();
    await page.mouse.move(x + 12 + sign * 100, y + 12, { steps: 3 });
    await page.mouse.up();
    await handle.press(dir ? 'ArrowLeft' : 'ArrowRight');
    expect((await page.getByRole('columnheader', { name: 'Customer' }).boundingBox())!.width).toBe(376);

    const pinned = page.getByRole('cell', { name: 'Order 1', exact: true });
    const before = await pinned.boundingBox();
    await slot(page, 'table-frame').evaluate((frame, by) => (frame.scrollLeft = by), sign * 100);
    expect([await pinned.boundingBox(), await isOnTop(pinned)]).toEqual([before, true]);
    await expect(pinned).toHaveCSS('background-color', 'rgb(255, 255, 255)');
    expect(await isOnTop(page.getByLabel('Menu of Order 1', { exact: true }))).toBe(true);
  });
}
