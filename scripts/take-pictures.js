// Renews the README's pictures from two stories. Run `npm run build:storybook` first.
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { chromium } from '@playwright/test';
import { createJiti } from 'jiti';

const root = join(import.meta.dirname, '..');
const site = join(root, 'storybook-static');
if (!existsSync(site)) throw new Error('There is no storybook-static. Run `npm run build:storybook` first.');

const jiti = createJiti(import.meta.url);
const { launchOptions } = await jiti.import('../tests/support/chromium.ts');
const { serve } = await jiti.import('../tests/support/serve.ts');

const server = await serve(site);
try {
  const browser = await chromium.launch(launchOptions());
  try {
    const page = await browser.newPage({ viewport: { width: 1608, height: 900 }, reducedMotion: 'reduce' });
    for (const name of ['three-themes', 'one-colour']) {
      await page.goto(`${server.url}/iframe.html?id=themes-overview--${name}&globals=a11y.manual:!true`);
      // A chart draws once it has measured its frame.
      await page.locator('#screens .recharts-area-curve').nth(2).waitFor();
      await page.locator('#screens').screenshot({ path: join(root, `docs/images/${name}.png`) });
    }
  } finally {
    await browser.close();
  }
} finally {
  await server.close();
}
