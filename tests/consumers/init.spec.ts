import { mkdirSync, mkdtempSync, readFileSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test, type Page } from '@playwright/test';
import { EXTRA, extraIf } from '../support/extra';
import { contrastOf, expectColor, watchConsole } from '../support/page';
import { attempt, install, ours, run, start, tempApp, write } from './apps';
import { NEXT_APPS, REACT_ROUTER_APPS, VITE_APPS } from './initApps';

const BRAND = '#c2185b';
const ADDRESS = ['--host', '127.0.0.1', '--port', '0'];

// One install serves every app, as in a monorepo with hoisted packages.
const repo = tempApp();
const installed = (path: string) => join(repo.path, 'node_modules', path);

test.beforeAll(() => {
  write(repo.path, {
    'package.json': { private: true },
    // Vite's dev server gives out hoisted files only below the root of a workspace.
    'pnpm-workspace.yaml': `packages: ['app-*']`,
    'static.config.mjs': 'export default {};',
  });
  install(repo.path, {
    ...ours('react', 'react-dom', 'styled-components', 'typescript', '@types/react', '@types/react-dom', '@types/node'),
    ...ours('vite', '@vitejs/plugin-react', 'tailwindcss', 'tailwindcss3', '@tailwindcss/vite', '@tailwindcss/postcss'),
    next: JSON.parse(readFileSync('examples/next/package.json', 'utf8')).dependencies.next,
    // These need one another's exact version, and npm can loop on a range when one of them is a release ahead.
    ...Object.fromEntries(['react-router', '@react-router/dev', '@react-router/node'].map((name) => [name, '7.18.7'])),
    isbot: '^5.1.0',
  });
});

function newApp(files: Record<string, string | object>) {
  const app = mkdtempSync(join(repo.path, 'app-'));
  write(app, files);
  mkdirSync(join(app, 'node_modules'));
  if ('tailwind.config.cjs' in files) symlinkSync(installed('tailwindcss3'), join(app, 'node_modules/tailwindcss'));
  return app;
}

const rolewind = `node ../node_modules/.bin/rolewind`;

function setUp(files: Record<string, string | object>) {
  const app = newApp(files);
  expect(run(app, `echo y | ${rolewind} init --paint-page --action '${BRAND}'`)).toMatch(
    /Wrote \d files\. Rolewind is set up/,
  );
  expect(run(app, `${rolewind} init`)).toContain('Nothing to change');
  return app;
}

/** The brand's fill, and the app's own heading readable whether the system or the user chooses the mode. */
async function expectThemed(page: Page, url: string, fill = BRAND) {
  const messages = watchConsole(page);
  await page.route('**/favicon.ico', (route) => route.fulfill({ body: '' }));
  const heading = page.getByRole('heading');
  async function expectMode(ink: string) {
    await expectColor(heading, 'color', ink);
    expect(await contrastOf(heading)).toBeGreaterThan(7);
  }
  await page.goto(url);
  await expectColor(page.getByRole('button', { name: 'Pay' }), 'background-color', fill);
  await expectMode('#111111');
  await page.emulateMedia({ colorScheme: 'dark' });
  await expectMode('#eeeeee');
  for (const [saved, system, ink] of [
    ['light', 'dark', '#111111'],
    ['dark', 'light', '#eeeeee'],
  ] as const) {
    await page.evaluate((mode) => localStorage.setItem('rolewind-mode', mode), saved);
    await page.emulateMedia({ colorScheme: system });
    await page.reload();
    await expect(page.getByRole('button', { name: new RegExp(`Colour mode: ${saved}`, 'i') })).toBeVisible();
    await expectMode(ink);
  }
  expect(messages).toEqual([]);
}

/** With the dark mode saved, and no script file loaded. */
async function expectDarkFirstPaint(page: Page) {
  await page.route('**/*.js*', (route) => route.abort());
  await page.reload();
  await expect(page.locator('html')).toHaveClass(/dark/);
}

const preview = (app: string) => start(app, [installed('vite/bin/vite.js'), 'preview', ...ADDRESS]);

for (const [name, files] of Object.entries(VITE_APPS)) {
  test(`Vite, ${name}`, async ({ page }) => {
    const app = setUp(files);
    run(app, 'npm run build');
    await using server = await preview(app);
    await expectThemed(page, server.url);
  });
}

test('without Tailwind, a build follows an edit to the theme', EXTRA, async ({ page }) => {
  const app = setUp(VITE_APPS['TypeScript, no Tailwind']);
  const theme = 'src/themes/shopTheme.ts';
  write(app, { [theme]: readFileSync(join(app, theme), 'utf8').replaceAll(BRAND, '#b01050') });
  run(app, 'npm run build');
  await using server = await preview(app);
  await expectThemed(page, server.url, '#b01050');
});

test('with no answer, init says how to go on', () => {
  const { status, output } = attempt(newApp(VITE_APPS['TypeScript, Tailwind 4']), `${rolewind} init < /dev/null`);
  expect([status, output]).toEqual([2, expect.stringContaining('nothing was changed. Add --yes')]);
});

for (const [name, files] of Object.entries(REACT_ROUTER_APPS)) {
  test(`React Router, ${name}`, EXTRA, async ({ page }) => {
    const app = setUp({ ...files, 'react-router.config.js': 'export default { prerender: true };' });
    run(app, 'npm run build');
    await using server = await start(app, [
      installed('vite/bin/vite.js'),
      'preview',
      ...['--config', '../static.config.mjs', '--outDir', 'build/client', ...ADDRESS],
    ]);
    await expectThemed(page, server.url);
    await expectDarkFirstPaint(page);
  });
}

test("React Router's first load in development works", EXTRA, async ({ page }) => {
  const app = setUp(REACT_ROUTER_APPS['TypeScript, Tailwind 4']);
  await using server = await start(app, [installed('.bin/react-router'), 'dev', ...ADDRESS]);
  const messages = watchConsole(page);
  await page.addInitScript(() => localStorage.setItem('rolewind-mode', 'dark'));
  await page.goto(server.url);
  await expect(page.getByRole('button', { name: 'Colour mode: Dark' })).toBeVisible({ timeout: 60_000 });
  expect(messages).toEqual([]);
});

for (const [name, files] of Object.entries(NEXT_APPS)) {
  test(`Next.js, ${name}`, extraIf(name.startsWith('Pages')), async ({ page }) => {
    const app = setUp(files);
    run(app, 'npm run build');
    await using server = await start(app, [installed('next/dist/bin/next'), 'start', '-H', '127.0.0.1', '-p', '0']);
    await expectThemed(page, server.url);
    await expectDarkFirstPaint(page);
  });
}
