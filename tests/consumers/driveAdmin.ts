import { expect, type Page } from '@playwright/test';
import { axeViolations, contrastOf, computed, hex, watchConsole } from '../support/page';
import { serve } from '../support/serve';

/** Uses every part of a built `examples/vite` as a person would, with axe at each stop. */
export async function driveAdmin(page: Page, dist: string, hexOf: (color: string) => string) {
  const server = await serve(dist);
  const messages = watchConsole(page);
  const button = (name: string) => page.getByRole('button', { name, exact: true });
  const firstCell = page.getByRole('cell').first();
  const check = async (fragment = false) => expect(await axeViolations(page, { fragment })).toEqual([]);
  const expectFill = (name: string, color: string) =>
    expect.poll(async () => hex(await computed(button(name), 'background-color'))).toBe(hexOf(color));

  await page.goto(server.url);
  await expectFill('Sign in', 'indigo-600');
  await button('Sign in').click();
  await expect(page.getByLabel('Email')).toBeFocused();
  await expect(page.getByLabel('Email')).toHaveAccessibleDescription('Enter your email address.');
  expect(await computed(page.getByLabel('Email'), 'outline-style')).toBe('solid');
  await check();
  await page.getByLabel('Email').fill('admin@example.com');
  await page.getByLabel('Password').fill('long enough');
  await page.keyboard.press('Enter');

  await expect(firstCell).toHaveText('Atlas');
  await button('Project').click();
  await expect(firstCell).toHaveText('Pier');
  await button('Next page').click();
  await expect(firstCell).toHaveText('Jetty');
  await check();

  await button('Manage Jetty').click();
  await check(true);
  await page.getByRole('menuitem', { name: 'Edit' }).click();
  await page.getByLabel('Name').fill('Jetty Two');
  await page.getByRole('combobox', { name: 'Region' }).fill('tok');
  await page.getByRole('option', { name: 'Tokyo' }).click();
  await check(true);
  await button('Save').click();
  await expect(page.getByText('Jetty Two saved')).toBeVisible();
  await expect(page.getByRole('row', { name: /Jetty Two/ })).toContainText('Tokyo');

  await button('Manage Jetty Two').click();
  await page.getByRole('menuitem', { name: 'Delete' }).click();
  await button('Delete').click();
  await expect(firstCell).toHaveText('Inlet');
  await button('Undo').click();
  await expect(firstCell).toHaveText('Jetty Two');

  await page.getByRole('tab', { name: 'Settings' }).click();
  await page.getByLabel('Theme').selectOption('Classic');
  await page.getByRole('radio', { name: 'Dark' }).check();
  await check();
  await page.getByRole('tab', { name: 'Projects' }).click();
  await expectFill('New project', 'blue-600');
  expect(await contrastOf(firstCell)).toBeGreaterThan(4.5);
  await check();

  await page.setViewportSize({ width: 320, height: 640 });
  expect(await page.evaluate('document.documentElement.scrollWidth')).toBe(320);
  await page.reload();
  await expectFill('Sign in', 'indigo-600');
  expect(messages).toEqual([]);
  await server.close();
}
