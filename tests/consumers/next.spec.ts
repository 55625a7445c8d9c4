import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from '@playwright/test';
import { EXTRA } from '../support/extra';
import { axeViolations, computed, expectColor, watchConsole } from '../support/page';
import { install, packsIn, run, start, tempApp } from './apps';

const app = tempApp('examples/next');
const NEXT = ['node_modules/next/dist/bin/next'];
const ADDRESS = ['--hostname', '127.0.0.1', '--port', '0'];

test.beforeAll(() => install(app.path));
test.beforeEach(({ page }) => page.addInitScript(() => localStorage.setItem('rolewind-mode', 'dark')));

test('examples/next is dark on first paint, and works after a production build', async ({ page }) => {
  run(app.path, 'npm run build');
  await using server = await start(app.path, [...NEXT, 'start', ...ADDRESS]);
  const about = page.getByRole('button', { name: 'About' });

  await page.route('**/*.js*', (route) => route.abort());
  await page.goto(server.url);
  await expectColor(about, 'background-color', 'blue-950');
  const layout = () =>
    Promise.all(
      ['main', 'nav[aria-label=Main]', 'header'].map(async (tag) => {
        const { x, y, width } = (await page.locator(tag).first().boundingBox())!;
        return [x, y, width];
      }),
    );
  const beforeScripts = await layout();
  await page.goto(`${server.url}/dashboard`);
  const charts = () =>
    page.locator('figure').evaluateAll((all) => all.map((each) => each.getBoundingClientRect().toJSON()));
  const reserved = await charts();
  await expect(page.getByRole('table', { name: 'Revenue by channel' }).getByRole('row')).toHaveCount(31);
  await page.goto(`${server.url}/orders?page=999&size=25&sort=secret`);
  await expect(page).toHaveURL(/orders\?page=200&size=25$/);
  await expect(page.getByRole('cell').nth(1)).toHaveText('4976');
  const [customer, saveOrder] = [
    page.getByRole('textbox', { name: 'Customer' }),
    page.getByRole('button', { name: 'Save' }),
  ];
  await page.goto(`${server.url}/orders/4000`);
  await customer.fill('Nobody');
  await saveOrder.click();
  await expect(customer).toHaveAccessibleDescription('No customer is called “Nobody”.');
  await expect(customer).toHaveValue('Nobody');
  await page.goto(server.url);
  await page.unrouteAll();

  // The page was built on another day than the one on which it is read.
  await page.clock.setSystemTime('2031-05-17T12:00');
  const messages = watchConsole(page);
  await page.reload();
  await expect(page.getByRole('grid', { name: 'May 2031' })).toBeVisible();
  expect(await layout()).toEqual(beforeScripts);
  await expect(page.getByRole('row', { name: /light/ })).toContainText('blue');
  await expectColor(page.getByRole('link', { name: 'Top' }), 'border-top-color', 'gray-700');
  expect(await computed(page.getByRole('link', { name: 'Top' }), 'border-top-right-radius')).toBe('0px');
  expect(await axeViolations(page)).toEqual([]);

  await about.click();
  await expectColor(page.getByRole('dialog'), 'background-color', 'gray-900');
  await expect(page.getByText('Rendered on the server')).toHaveCSS('font-style', 'italic');
  await page.getByRole('button', { name: 'Done' }).click();
  await page.getByRole('button', { name: 'Help' }).click();
  await expect(page.getByRole('dialog', { name: 'Modes' })).toBeVisible();

  await page.goto(`${server.url}/dashboard`);
  const revenue = page.getByRole('figure', { name: 'Revenue by channel' });
  await expect(revenue.locator('[data-slot=chart-series]')).toHaveCount(2);
  expect(await charts()).toEqual(reserved);
  expect(await axeViolations(page)).toEqual([]);
  await page.getByRole('link', { name: '7 days' }).click();
  await expect(revenue.getByRole('row')).toHaveCount(8);

  await page.getByRole('link', { name: 'Orders' }).click();
  await page.getByRole('button', { name: 'Next page' }).click();
  await expect(page.getByRole('cell').nth(1)).toHaveText('11');
  await page.getByRole('searchbox').pressSequentially('shop 100');
  await page.getByRole('button', { name: 'Total', exact: true }).click();
  await expect(page).toHaveURL(/q=shop\+100&sort=total&size=10$/);
  await expect(page.getByText('1–10 of 64')).toBeVisible();
  await page.getByRole('button', { name: 'Filter by Status' }).click();
  await expect(page.getByRole('menuitemcheckbox', { name: 'Paid' })).toHaveAccessibleDescription('21');
  await page.getByRole('menuitemcheckbox', { name: 'Paid' }).click();
  await page.keyboard.press('Escape');
  await expect(page).toHaveURL(/filter\.status=Paid/);
  await page.getByLabel('Select this page').click();
  await page.getByRole('button', { name: 'Select all 21' }).click();
  await expect(page.getByText('11 not shown')).toBeVisible();
  // On a dynamic page, Next streams the title after the content.
  const titled = () => expect(page).toHaveTitle('Rolewind on Next.js');
  await titled();
  expect(await axeViolations(page)).toEqual([]);

  await page.getByRole('link', { name: 'Orders' }).click();
  await page.getByRole('link', { name: '2', exact: true }).click();
  const [day, time] = [page.getByLabel('Date', { exact: true }), page.getByLabel('Time', { exact: true })];
  await customer.fill('Nobody');
  await page.getByLabel('Status').selectOption('Shipped');
  await day.fill('12/24/2025');
  await time.fill('9:30');
  await saveOrder.click();
  await expect(day).toHaveAccessibleDescription(/after the order was placed/);
  await expect(customer).toBeFocused();
  await expect(page.getByLabel('Status')).toHaveValue('Shipped');
  await titled();
  expect(await axeViolations(page)).toEqual([]);
  await customer.fill('Shop 8');
  await day.fill('7/1/2026');
  await day.press('Enter');
  await saveOrder.click();
  await expect(page.getByText('The order is saved.')).toBeVisible();
  await expect(customer).toHaveValue('Shop 8');
  await expect(page.locator('[name=pickup]')).toHaveValue('2026-07-01T07:30:00Z');
  await page.getByRole('button', { name: 'Delete' }).click();
  await page.getByRole('alertdialog').getByRole('button', { name: 'Delete' }).click();
  await expect(page.getByText('1–10 of 4,999')).toBeVisible();

  await page.getByRole('link', { name: 'Contact' }).click();
  await page.getByLabel('Email').fill('reader@example.invalid');
  await page.getByLabel('Topic').selectOption('themes');
  await page.getByRole('button', { name: 'Send' }).click();
  await expect(page.getByLabel('Email')).toHaveAccessibleDescription('Mail cannot reach that address.');
  await page.getByLabel('Email').fill('reader@example.com');
  await page.getByRole('button', { name: 'Send' }).click();
  await expect(page.getByText('a question about themes')).toBeVisible();
  await titled();
  expect([...(await axeViolations(page)), ...messages]).toEqual([]);
});

test('examples/next changes its language, and sends a reader only that one', async ({ page }) => {
  if (!existsSync(join(app.path, '.next/BUILD_ID'))) run(app.path, 'npm run build');
  await using server = await start(app.path, [...NEXT, 'start', ...ADDRESS]);
  const messages = watchConsole(page);
  const html = page.locator('html');
  await page.goto(`${server.url}/orders?size=10`, { waitUntil: 'networkidle' });
  // A server does not know the saved mode, so this shows that the page has hydrated.
  await expect(page.getByRole('button', { name: 'Colour mode: Dark' })).toBeVisible({ timeout: 30_000 });

  await page.getByLabel('Language').selectOption('Deutsch');
  await expect(page.getByText('1–10 von 5.000')).toBeVisible();
  await expect(page.getByRole('combobox', { name: 'Einträge pro Seite' })).toBeVisible();
  await expect(html).toHaveAttribute('lang', 'de-DE');

  await page.getByLabel('Language').selectOption('العربية');
  await expect(page.getByRole('button', { name: 'الصفحة ٢', exact: true })).toBeVisible();
  await expect(html).toHaveAttribute('dir', 'rtl');
  const served = await (await page.reload({ waitUntil: 'networkidle' }))!.text();
  expect(served).toMatch(/<html lang="ar-EG" dir="rtl".*>١ إلى ١٠ من ٥٬٠٠٠</s);
  expect(served).not.toContain('Zeilen');
  expect(await axeViolations(page)).toEqual([]);

  await page.getByLabel('Language').selectOption('English');
  await expect(page.getByText('1–10 of 5,000')).toBeVisible();
  await expect(html).toHaveAttribute('dir', 'ltr');
  expect(messages).toEqual([]);
  expect([packsIn(app.path, 'static'), packsIn(app.path, 'server')]).toEqual([[], ['de']]);
});

// React reports mismatched attributes only in development.
test('examples/next hydrates with no message in development', EXTRA, async ({ page }) => {
  await using server = await start(app.path, [...NEXT, 'dev', ...ADDRESS]);
  const messages = watchConsole(page);
  for (const path of ['/', '/dashboard', '/orders', '/orders/1', '/contact']) {
    await page.goto(server.url + path);
    await expect(page.getByRole('button', { name: 'Colour mode: Dark' })).toBeVisible({ timeout: 60_000 });
    await page.waitForTimeout(500);
  }
  expect(messages).toEqual([]);
});
