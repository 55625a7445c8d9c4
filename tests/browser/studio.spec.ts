import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { createJiti } from 'jiti';
import { createElement } from 'react';
import { renderToString } from 'react-dom/server';
import { EXTRA } from '../support/extra';
import { axeViolations, computed, expectColor, watchConsole } from '../support/page';
import { expect, test } from './fixtures';

test.use({ permissions: ['clipboard-read', 'clipboard-write'] });
test.beforeEach(({ openStorybook }) => openStorybook('iframe.html?id=themes-theme-studio--studio'));

const preview = (page, mode: string) => page.getByRole('group', { name: `In ${mode} mode`, exact: true });
const textbox = (page, name: string) => page.getByRole('textbox', { name, exact: true });

test('the previews and ratios follow the choices, and a bad colour is explained', async ({ page }) => {
  const messages = watchConsole(page);
  await textbox(page, 'Action').fill('ffdd00');
  for (const mode of ['light', 'dark']) {
    await expectColor(preview(page, mode).getByRole('button', { name: 'New invoice' }), 'background-color', '#ffdd00');
  }
  await page.getByRole('combobox', { name: 'Contrast' }).selectOption('AAA');
  await expect(preview(page, 'dark')).toContainText('pairs pass AAA. The lowest are 7.');

  await textbox(page, 'Action').fill('#ffdd0080');
  await page.keyboard.press('Tab');
  await expect(page.getByRole('alert')).toContainText('see-through');
  await expectColor(preview(page, 'light').getByRole('button', { name: 'New invoice' }), 'background-color', '#ffdd00');
  expect(await axeViolations(page, { fragment: true })).toEqual([]);
  expect(messages).toEqual([]);
});

test('the file that is copied or downloaded looks as the preview did', EXTRA, async ({ page }, testInfo) => {
  await textbox(page, 'Theme name').fill("Zoë's café");
  await page.getByLabel('Pick action').fill('#0a2540');
  await page.getByRole('group', { name: 'Intensities in light mode' }).getByLabel('Rest').selectOption('100');
  await textbox(page, 'Radius').fill('3px');
  await textbox(page, 'Body font').fill('"Zoë Sans", serif');
  await page.getByRole('combobox', { name: 'Density' }).selectOption('compact');
  await textbox(page, 'Page').first().fill('ivory');
  await expectColor(preview(page, 'light').locator('[data-slot=theme-provider]'), 'background-color', '#fffff0');
  const save = preview(page, 'light').getByRole('button', { name: 'Save' });
  await expect(save).toHaveCSS('border-radius', '3px');
  await expect(save).toHaveClass(/ bg-runtime-action-100 /);
  await expect.poll(() => page.evaluate(() => document.getAnimations().length)).toBe(0);
  const properties = ['background-color', 'color', 'border-radius', 'font-family', 'min-height'];
  const shown = await Promise.all(properties.map((property) => computed(save, property)));

  await page.getByRole('button', { name: 'Copy' }).click();
  const [download] = await Promise.all([
    page.waitForEvent('download'),
    page.getByRole('link', { name: 'Download' }).click(),
  ]);
  const file = testInfo.outputPath(download.suggestedFilename());
  await download.saveAs(file);
  expect(file).toMatch(/zoeSCafeTheme\.ts$/);
  expect(await page.evaluate(() => navigator.clipboard.readText())).toBe(readFileSync(file, 'utf8'));

  const { Button } = await import('../../dist/esm/index.js');
  const { zoeSCafeTheme: theme } = await createJiti(file).import<Record<string, object>>(file);
  const css = execFileSync(process.execPath, ['dist/esm/cli/bin.js', 'css', file], { encoding: 'utf8' });
  await page.goto('about:blank');
  await page.setContent(
    `<style>${css}</style><p style="padding:400px 0">${renderToString(createElement(Button, { theme, role: 'action' }))}`,
  );
  expect(await Promise.all(properties.map((property) => computed(page.getByRole('button'), property)))).toEqual(shown);
});

test('it fills the window, with both modes side by side', async ({ page, openStorybook }) => {
  await page.setViewportSize({ width: 1600, height: 900 });
  await openStorybook('?path=/story/themes-theme-studio--studio');
  const frame = page.frameLocator('#storybook-preview-iframe');
  const [light, dark] = [await preview(frame, 'light').boundingBox(), await preview(frame, 'dark').boundingBox()];
  expect(dark!.y).toBe(light!.y);
  expect((await page.locator('#storybook-preview-iframe').boundingBox())!.height).toBeGreaterThan(840);
});
