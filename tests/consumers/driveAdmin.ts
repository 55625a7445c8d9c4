import { expect, type Locator, type Page } from '@playwright/test';
import { axeViolations, computed, hex, watchConsole } from '../support/page';
import { serve } from '../support/serve';

interface Visit {
  theme: string;
  width: number;
  isDark?: boolean;
}

/** Uses every part of a built `examples/vite` by keyboard alone, with axe at each stop. */
export async function driveAdmin(
  page: Page,
  dist: string,
  hexOf: (color: string) => string,
  { theme, width, isDark }: Visit,
) {
  const server = await serve(dist);
  const messages = watchConsole(page);
  const { keyboard } = page;
  const button = (name: string) => page.getByRole('button', { name, exact: true });
  const firstOrder = page.locator('tr[aria-rowindex="2"]');

  async function tabTo(target: Locator, key = 'Tab') {
    await target.waitFor();
    for (let count = 0; count < 40; count++) {
      if (await target.evaluate((element) => element === document.activeElement)) return;
      await keyboard.press(key);
    }
    throw new Error(`Tab does not reach ${target}.`);
  }
  async function press(target: Locator, key = 'Enter', way = 'Tab') {
    await tabTo(target, way);
    await keyboard.press(key);
  }
  async function type(target: Locator, text: string) {
    await tabTo(target);
    await keyboard.type(text);
  }
  async function check(stop: string, fragment = false) {
    expect([stop, await axeViolations(page, { fragment })]).toEqual([stop, []]);
    expect([stop, await page.evaluate('document.documentElement.scrollWidth')]).toEqual([stop, width]);
    await page.screenshot({ path: `test-results/example/${theme}-${stop}.png` });
  }
  async function runCommand(query: string, first: string) {
    await keyboard.press('Control+k');
    await expect(page.getByRole('dialog').getByRole('combobox')).toBeFocused();
    await keyboard.type(query);
    await expect(page.locator('[role=option][data-highlighted]')).toHaveText(first);
    await check('palette', true);
    await keyboard.press('Enter');
    await expect(page.getByRole('dialog', { name: 'Commands' })).toBeHidden();
  }

  page.setDefaultTimeout(20_000);
  page.once('filechooser', (chooser) =>
    chooser.setFiles({ name: 'invoice.pdf', mimeType: 'application/pdf', buffer: Buffer.from('%PDF') }),
  );
  await page.setViewportSize({ width, height: 800 });
  await page.emulateMedia({ colorScheme: isDark ? 'dark' : 'light' });
  await page.goto(server.url);
  await expect.poll(async () => hex(await computed(button('Sign in'), 'background-color'))).toBe(hexOf('indigo-600'));
  await press(button('Sign in'));
  await expect(page.getByLabel('Email')).toBeFocused();
  await expect(page.getByLabel('Email')).toHaveAccessibleDescription('Enter your email address.');
  await check('sign-in');
  await keyboard.type('admin@example.com');
  await type(page.getByLabel('Password', { exact: true }), 'long enough\n');
  await expect(page.getByRole('textbox', { name: 'Code' })).toBeFocused();
  await keyboard.type('123450');
  await expect(page.getByText('That is not the code.')).toBeVisible();
  await check('code');
  await keyboard.press('Backspace');
  await keyboard.type('6');

  await expect(page.getByRole('heading', { name: 'Overview' })).toBeVisible();
  await runCommand('theme', 'Settings');
  await type(page.getByLabel('Theme'), theme.slice(0, 3));
  await expect(page.getByLabel('Theme')).toHaveValue(theme);
  await check('settings');

  if (width < 768) await press(button('Open navigation'), 'Enter', 'Shift+Tab');
  await check('navigation', width < 768);
  await press(page.getByRole('link', { name: 'Overview' }), 'Enter', 'Shift+Tab');
  await expect(page.getByRole('dialog')).toBeHidden();
  await press(page.getByLabel('Start date'), 'ArrowDown');
  await check('period', true);
  await press(button('First half'), 'Enter', 'Shift+Tab');
  await expect(page.getByLabel('End date')).toHaveValue('Jun 30, 2026');
  const revenue = page.getByRole('figure', { name: 'Revenue by month and channel' });
  await expect(revenue.locator('[data-slot=chart-series] path')).toHaveCount(18);
  await press(revenue.getByRole('application'), 'End');
  await expect(page.locator('[data-slot=chart-tooltip]')).toContainText('June 2026');
  await check('overview');

  await runCommand('jetty cy', 'Jetty Cycles');
  await expect(firstOrder).toContainText('Jetty Cycles');
  await press(page.getByRole('searchbox'), 'Backspace');
  await expect(page.getByText('1–10 of 10,000')).toBeVisible();
  await press(button('Filter by Status'));
  await expect(page.getByRole('menuitemcheckbox', { name: 'Open' })).toBeFocused();
  await expect(page.getByRole('menuitemcheckbox', { name: 'Open' })).toHaveAccessibleDescription('1,429');
  await keyboard.press('Enter');
  await keyboard.press('Escape');
  await expect(page.getByText('1–10 of 1,429')).toBeVisible();
  await expect(page.locator('tfoot')).toContainText('€371,831');
  await press(page.getByLabel('Select this page'), 'Space');
  await press(button('Select all 1,429'), 'Enter', 'Shift+Tab');
  await expect(page.getByText('1,419 not shown')).toBeVisible();
  await check('orders');
  await press(button('Mark as shipped'), 'Enter', 'Shift+Tab');
  await expect(page.getByText('1,429 marked as shipped')).toBeVisible();
  await expect(page.getByText('No orders found')).toBeVisible();

  await runCommand('create', 'New order');
  await type(page.getByRole('combobox', { name: 'Customer' }), 'Tide Tools\n');
  await type(page.getByLabel('Total in euros'), '120');
  await type(page.getByLabel('Labels'), 'rush,gift,');
  await check('order');
  await press(button('Continue'));
  await type(page.getByRole('combobox', { name: 'Day' }), '3/9/2027');
  await tabTo(page.getByLabel('Documents'));
  await keyboard.press('Enter');
  await expect(page.getByText('invoice.pdf')).toBeVisible();
  await check('delivery');
  await press(button('Continue'));
  await expect(page.getByRole('definition')).toHaveText([
    'Tide Tools',
    '120',
    'rush, gift',
    '2027-03-09',
    '–',
    '–',
    'invoice.pdf',
  ]);
  await keyboard.press('Enter');
  await expect(firstOrder).toContainText('Tide Tools');

  expect(messages).toEqual([]);
  // A page that stayed open could still ask the closed server for something, during the next visit.
  await page.goto('about:blank');
  await server.close();
}
