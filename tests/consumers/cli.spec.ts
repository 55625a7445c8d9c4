import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from '@playwright/test';
import { expectColor } from '../support/page';
import { attempt, install, ours, run, tempApp, write } from './apps';

test.describe.configure({ mode: 'serial' });

const app = tempApp('tests/consumers/starter');
const rolewind = (args: string) => attempt(app.path, `npx --no -- rolewind ${args}`);

test.beforeAll(() => {
  install(
    app.path,
    ours('react', 'react-dom', 'styled-components', 'tailwindcss', '@tailwindcss/vite', 'vite', 'typescript'),
  );
});

test('new, a Vite build and check --css pass, until the theme changes with no rebuild', () => {
  expect(rolewind('--version').stdout.trim()).toBe(JSON.parse(readFileSync('package.json', 'utf8')).version);
  expect(rolewind('new acme --action e4002b').status).toBe(0);
  run(app.path, 'npx --no -- tsc --noEmit --strict --module preserve --target es2022 src/themes/index.ts');
  run(app.path, 'npx --no -- vite build');
  const check = () => rolewind('check src/themes --css dist/assets/*.css');
  expect(check()).toMatchObject({ status: 0, stdout: expect.stringContaining('acme-action-600') });

  const source = readFileSync(join(app.path, 'src/themes/acmeTheme.ts'), 'utf8');
  write(app.path, { 'src/themes/acmeTheme.ts': source.replace("successColor: 'green'", "successColor: 'lime'") });
  expect(check()).toMatchObject({ status: 1, output: expect.stringMatching(/"acme": the CSS lacks .*bg-lime-200/) });
});

test('export, then import, gives the same theme file', () => {
  run(app.path, 'npx --no -- rolewind new round --action "#ffdd00" --dir before');
  run(
    app.path,
    'npx --no -- rolewind export before > round.json && npx --no -- rolewind import round.json --dir after',
  );
  const [before, after] = ['before', 'after'].map((dir) => readFileSync(join(app.path, dir, 'roundTheme.ts'), 'utf8'));
  expect(after).toBe(before);
});

test('css prints a sheet that styles an imported theme with no Tailwind', async ({ page }) => {
  write(app.path, {
    'brand.css': ':root { --primary: 24 100% 50% }',
    'render.cjs': `
      const { createElement } = require('react');
      const { Button, createThemes } = require('rolewind');
      const theme = createThemes({ name: 'brand', action: '#ff6600' }).light;
      console.log(require('react-dom/server').renderToString(createElement(Button, { theme, role: 'action', variant: 'solid', title: 'Pay' })));`,
  });
  expect(rolewind('import brand.css --dir plain').status).toBe(0);
  await page.setContent(run(app.path, 'node render.cjs'));
  await page.addStyleTag({ content: rolewind('css plain').stdout });
  await expectColor(page.getByRole('button'), 'background-color', '#ff6600');
});
