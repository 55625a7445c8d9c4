import { transform } from 'esbuild';
import { bundle, expect, test } from '../fixtures';

const PAGE = `<!doctype html><meta charset="utf-8"><link rel="stylesheet" href="/scenes.css"><div id="root"></div>`;
let script: Promise<string> | undefined;

test.use({ viewport: { width: 375, height: 700 }, contextOptions: { reducedMotion: 'reduce' } });
test.beforeEach(async ({ page, scenesUrl }) => {
  await page.route('**/stage', (route) => route.fulfill({ body: PAGE, contentType: 'text/html' }));
  await page.exposeFunction('pressKey', (key: string) => page.keyboard.press(key));
  await page.goto(`${scenesUrl}/stage`);
  script ??= bundle(`import * as React from 'react'; import { stage } from './languages/stage';
    Object.assign(window, stage, { React });`);
  await page.addScriptTag({ content: await script });
});

test('in a language of long words, no component shows English or clips a word, and each word is met', async ({
  page,
}) => {
  test.slow();
  expect.soft(await page.evaluate('inspectAll()')).toEqual([]);
  await page.setViewportSize({ width: 1024, height: 700 });
  expect.soft(await page.evaluate('inspectAll()')).toEqual([]);
  expect(await page.evaluate('[...unsaid]'), 'words with no state in wordyStates.tsx').toEqual([]);
});

test('the inspection finds each kind of fault', async ({ page }) => {
  const without = (word: string) => `undefined, { ...pseudoWords, ${word}: undefined }`;
  const long = '{pseudoWords.openNavigation}';
  const faults = {
    [`<R.Table columns={[]} rows={[]} />, ${without('noRows')}`]: /^English in table.*: Nothing to show$/,
    [`<R.Dialog open title="Plan" />, ${without('close')}`]: /^English in close-button: Close$/,
    [`<R.Command />, ${without('searchCommands')}`]: /^English in command-input: Search for a command$/,
    [`<R.Carousel>{['One']}</R.Carousel>, ${without('slide')}`]: /^English in carousel-slide: slide$/,
    [`<R.Pagination pageCount={2} />, undefined, { ...pseudoWords, page: (page) => '#' + page }`]: /^A number .*: #1$/,
    [`<R.Text truncate style={{ width: 60 }}>${long}</R.Text>`]: /^Clipped in text/,
    [`<div style={{ height: 8, overflow: 'hidden' }}>${long}</div>`]: /^Clipped in/,
    [`<button style={{ width: 40, whiteSpace: 'nowrap' }}>${long}</button>`]: /^Clipped in/,
    [`<p style={{ marginLeft: 300, whiteSpace: 'nowrap' }}>${long}</p>`]: /^Clipped in/,
    [`<R.Input style={{ width: 80 }} placeholder=${long} />`]: /^Clipped in input/,
  };
  for (const [scene, fault] of Object.entries(faults)) {
    const found = await page.evaluate((await transform(`inspect(${scene})`, { loader: 'jsx' })).code);
    expect.soft(found, scene).toContainEqual(expect.stringMatching(fault));
  }
});
