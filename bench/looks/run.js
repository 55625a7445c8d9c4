// Pictures of one admin page and one settings form in three kits, side by side: node bench/looks/run.js [brand…]
import { mkdirSync } from 'node:fs';
import { join } from 'node:path';
import { chromium } from '@playwright/test';
import { createJiti } from 'jiti';
import { bundle } from '../bundle.js';
import { BRANDS } from './brands.js';

const { launchOptions } = await createJiti(import.meta.url).import('../../tests/support/chromium.ts');

const OUT = join(import.meta.dirname, '../../test-results/looks');
const KITS = ['rolewind', 'shadcn', 'radix'];
const MODES = ['light', 'dark'];
// Each kit's name for the screen, its width and height, and the pictures in a row.
const SHEETS = {
  admin: ['Admin', 1030, 750, 2],
  settings: ['Settings', 640, 930, 3],
  'admin-phone': ['Admin', 375, 1030, 6],
  'settings-phone': ['Settings', 375, 990, 6],
};

const brands = process.argv.length > 2 ? process.argv.slice(2) : Object.keys(BRANDS);
const stray = brands.find((name) => !(name in BRANDS));
if (stray) throw new Error(`There is no brand "${stray}". Choose from ${Object.keys(BRANDS).join(', ')}.`);

const browser = await chromium.launch(launchOptions());
async function open(kit) {
  const { js, css } = await bundle(`
    import './looks/${kit}.css';
    import { flushSync } from 'react-dom';
    import { createRoot } from 'react-dom/client';
    import * as kit from './looks/${kit}.jsx';
    const root = createRoot(document.body.firstChild);
    window.show = ([screen, brand, mode]) => {
      const Screen = kit[screen];
      flushSync(() => root.render(<kit.Provider key={brand + mode} {...{ brand, mode }}><Screen /></kit.Provider>));
    };`);
  const page = await browser.newPage({ reducedMotion: 'reduce' });
  await page.setContent('<!doctype html><div></div>');
  await page.addStyleTag({ content: css });
  await page.addScriptTag({ content: js, type: 'module' });
  await page.waitForFunction(() => globalThis.show);
  return page;
}

const pages = [];
for (const kit of KITS) pages.push(await open(kit));
const sheet = await browser.newPage();
mkdirSync(OUT, { recursive: true });

for (const brand of brands) {
  for (const [name, [screen, width, height, across]] of Object.entries(SHEETS)) {
    const turns =
      across === 2
        ? pages.flatMap((page) => MODES.map((mode) => [page, mode]))
        : MODES.flatMap((mode) => pages.map((page) => [page, mode]));
    let images = '';
    for (const [page, mode] of turns) {
      await page.setViewportSize({ width, height });
      await page.evaluate((what) => globalThis.show(what), [screen, brand, mode]);
      images += `<img src="data:image/png;base64,${(await page.screenshot()).toString('base64')}">`;
    }
    await sheet.setViewportSize({ width: across * (width + 8), height });
    await sheet.setContent(`<body style="margin:0;display:flex;flex-wrap:wrap;gap:8px;background:#888">${images}`);
    await sheet.screenshot({ path: join(OUT, `${brand}-${name}.png`), fullPage: true });
  }
}
await browser.close();
console.log(`In the order ${KITS.join(', ')}: ${OUT}`);
