import { existsSync, readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from '@playwright/test';
import { EXTRA, extraIf } from '../support/extra';
import { computed, expectColor } from '../support/page';
import { serve } from '../support/serve';
import { install, ours, run, start, tempApp, write } from './apps';

test.describe.configure({ mode: 'serial' });

const app = tempApp('tests/consumers/starter');
const main = (addons: string[]) =>
  `export default ${JSON.stringify({ framework: '@storybook/react-vite', stories: ['../src/*.stories.jsx'], addons, core: { disableTelemetry: true } })};`;

async function built() {
  run(app.path, 'npx --no -- storybook build --quiet --disable-telemetry');
  const { url, close } = await serve(join(app.path, 'storybook-static'));
  return { url, [Symbol.asyncDispose]: close };
}

/** Always cold, since Vite's first scan is where a package can go missing or be bundled twice. */
function developed() {
  rmSync(join(app.path, 'node_modules/.cache'), { recursive: true, force: true });
  const flags = ['--ci', '--host', '127.0.0.1', '--no-version-updates', '--disable-telemetry'];
  return start(app.path, ['node_modules/.bin/storybook', 'dev', ...flags]);
}

const WAYS = Object.entries({ built, 'in development': developed });

test.beforeAll(() => {
  install(
    app.path,
    ours(
      'react',
      'react-dom',
      'styled-components',
      'vite',
      '@vitejs/plugin-react',
      'tailwindcss',
      '@tailwindcss/vite',
      'storybook',
      '@storybook/react-vite',
      '@storybook/addon-docs',
    ),
  );
  run(app.path, 'npx --no -- rolewind new acme --action e4002b');
  write(app.path, {
    // Storybook's dev server does not bundle React unless this plugin or addon-docs asks for it.
    'vite.config.js': `
      import tailwindcss from '@tailwindcss/vite';
      import react from '@vitejs/plugin-react';
      export default { plugins: [react(), tailwindcss()] };`,
    '.storybook/main.js': main(['@storybook/addon-docs']),
    '.storybook/preview.jsx': `
      import { withRolewind } from 'rolewind/storybook';
      import '../src/index.css';
      import * as themes from '../src/themes';
      export default withRolewind({ tags: ['autodocs'], decorators: [(Story) => <section aria-label="Own"><Story /></section>] }, { themes });`,
    'src/Pay.stories.jsx': `
      import { Button } from 'rolewind';
      export default { title: 'Pay', component: Button };
      export const Solid = { args: { role: 'action', variant: 'solid', title: 'Pay now' } };`,
  });
});

for (const [way, open] of WAYS) {
  test(
    `an app's Storybook has its themes, side by side, direction and themed docs, ${way}`,
    extraIf(way !== 'built'),
    async ({ page }) => {
      await using server = await open();
      const canvas = page.frameLocator('#storybook-preview-iframe');
      const button = canvas.getByRole('region', { name: 'Own' }).getByRole('button', { name: 'Pay now' });
      async function choose(menu: string, item: string) {
        await page
          .getByRole('region', { name: 'Toolbar' })
          .getByRole('button', { name: new RegExp(`^${menu}`) })
          .click();
        await page.getByRole('option', { name: item, exact: true }).click();
      }

      await page.goto(`${server.url}/?path=/story/pay--solid`);
      await button.waitFor();
      await expectColor(button, 'background-color', '#e4002b');
      await choose('Direction', 'right to left');
      await expect(button).toHaveCSS('direction', 'rtl');
      await choose('Theme', 'all, side by side');
      await expect(button).toHaveCount(3);
      expect((await button.nth(0).boundingBox())!.y).toBe((await button.nth(1).boundingBox())!.y);

      await page.goto(`${server.url}/?path=/docs/pay--docs`);
      const docs = canvas.locator('.sbdocs-wrapper');
      const inLight = await computed(docs, 'background-color');
      await choose('Theme', 'acme-dark');
      await expect(docs).not.toHaveCSS('background-color', inLight);
      await expect(button.first()).toHaveCSS('color-scheme', 'dark');
    },
  );
}

for (const [way, open] of WAYS) {
  test(`it works without addon-docs, ${way}`, EXTRA, async ({ page }) => {
    rmSync(join(app.path, 'node_modules/@storybook/addon-docs'), { recursive: true, force: true });
    write(app.path, { '.storybook/main.js': main([]) });
    await using server = await open();
    await page.goto(`${server.url}/iframe.html?id=pay--solid`);
    const button = page.getByRole('button', { name: 'Pay now' });
    await button.waitFor();
    await expectColor(button, 'background-color', '#e4002b');
  });
}

test('the package has its docs, and an index whose links all lead somewhere', () => {
  const root = join(app.path, 'node_modules/rolewind');
  const links = [...readFileSync(join(root, 'llms.txt'), 'utf8').matchAll(/\]\((.+?)\)/g)].map(([, path]) => path);
  expect([links.length > 20, links.filter((path) => !existsSync(join(root, path)))]).toEqual([true, []]);
  const reference = ['forms', 'data', 'navigation'].map((page) =>
    readFileSync(join(root, `docs/reference/${page}.md`)),
  );
  for (const name of ['leading', 'cell', 'pageCount']) expect(reference.join()).toContain(`| \`${name}\` |`);
});
