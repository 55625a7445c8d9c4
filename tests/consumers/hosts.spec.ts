// After `init`, no pixel of an app's own pages has changed, and our components are readable among them.
import { cpSync, existsSync, mkdirSync, mkdtempSync, readFileSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { expect, test, type Page } from '@playwright/test';
import { extraIf } from '../support/extra';
import { computed, contrastOf, expectColor, twoFrames, watchConsole } from '../support/page';
import { serve } from '../support/serve';
import { install, ours, run, tempApp, write } from './apps';
import { GUEST, HOST_APPS, type HostApp } from './hostApps';

const BRAND = '#c2185b';
const SHEET_BUDGET_KB = 25;
const MODES = ['light', 'dark'] as const;

const repo = tempApp();
const installed = (path: string) => join(repo.path, 'node_modules', path);

test.beforeAll(() => {
  write(repo.path, { 'package.json': { private: true } });
  install(repo.path, {
    ...ours('react', 'react-dom', 'styled-components', 'bootstrap'),
    ...ours('vite', '@vitejs/plugin-react', 'tailwindcss', 'tailwindcss3', '@tailwindcss/vite'),
  });
});

function newApp({ files, folder = '' }: HostApp) {
  const root = mkdtempSync(join(repo.path, 'app-'));
  write(root, files);
  mkdirSync(join(root, 'node_modules'));
  if ('tailwind.config.ts' in files) symlinkSync(installed('tailwindcss3'), join(root, 'node_modules/tailwindcss'));
  if (folder) symlinkSync(join(root, 'kit'), join(root, 'node_modules/kit'));
  return join(root, folder);
}

/** Calls back in each state of the app: under a light and a dark system, as it loads and with its switch each way. */
async function inEachState(
  page: Page,
  url: string,
  { setMode, follows }: HostApp,
  look: (mode: string) => Promise<unknown>,
) {
  for (const system of MODES) {
    await page.emulateMedia({ colorScheme: system });
    await page.goto(url);
    await page.getByRole('heading').waitFor();
    await look(follows === 'system' ? system : (follows ?? 'light'));
    for (const mode of setMode ? MODES.toReversed() : []) {
      await page.evaluate(`(${setMode})('${mode}')`);
      await twoFrames(page);
      await look(mode);
    }
  }
}

async function looksOf(page: Page, folder: string, host: HostApp) {
  const server = await serve(folder);
  const looks: unknown[] = [];
  await inEachState(page, server.url, host, async () => {
    const markup = await page.evaluate(() => [
      document.documentElement.cloneNode()['outerHTML'],
      document.body.innerHTML,
    ]);
    looks.push([markup, (await page.screenshot({ fullPage: true })).toString('base64')]);
  });
  await server.close();
  return looks;
}

for (const [name, host] of Object.entries(HOST_APPS)) {
  test(
    `a host: ${name}`,
    extraIf(/typed config|workspace|own, following|only in its scripts|spacing scale/.test(name)),
    async ({ page }) => {
      const app = newApp(host);
      const init = `node ${installed('.bin/rolewind')} init --yes --action '${BRAND}'`;
      run(app, 'npm run build');
      cpSync(join(app, 'dist'), join(app, '../before', app), { recursive: true });

      expect(run(app, init)).toContain('Rolewind is set up');
      write(app, { 'src/Guest.jsx': GUEST });
      run(app, 'npm run build');
      const messages = watchConsole(page);
      expect(await looksOf(page, join(app, 'dist'), host)).toEqual(
        await looksOf(page, join(app, '../before', app), host),
      );

      const server = await serve(join(app, 'dist'));
      const [label, input, button] = [
        page.getByText('Name'),
        page.getByLabel('Name'),
        page.getByRole('button', { name: 'Pay' }),
      ];
      await inEachState(page, `${server.url}/?ours`, host, async (mode) => {
        await expect.poll(() => contrastOf(label), mode).toBeGreaterThan(7);
        expect(await contrastOf(input, 'border-top-color')).toBeGreaterThan(3);
        expect(await computed(input, 'border-top-width')).toBe('1px');
        expect(await computed(label, 'font-size')).toMatch(/^14(\.00\d*)?px/);
        expect((await input.boundingBox())!.height).toBeGreaterThan(30);
        if (mode === 'light') await expectColor(button, 'background-color', BRAND);
        await button.hover();
        expect(await contrastOf(button)).toBeGreaterThan(4.5);
        await page.mouse.move(0, 0);
      });
      await button.click();
      await expect.poll(() => contrastOf(page.getByText('Paid'))).toBeGreaterThan(7);
      await server.close();
      expect(messages).toEqual([]);

      const sheet = join(app, 'src/themes/rolewind.css');
      if (existsSync(sheet)) expect(gzipSync(readFileSync(sheet)).length / 1000).toBeLessThan(SHEET_BUDGET_KB);
    },
  );
}
