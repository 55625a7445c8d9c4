// Next.js with webpack: what a page pays, and whether the CSS follows a theme through the build's cache.
import { readFileSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { expect, test, type Page } from '@playwright/test';
import { EXTRA } from '../support/extra';
import { expectColor, watchConsole } from '../support/page';
import { install, ours, packsIn, run, start, tempApp, write } from './apps';

const BUDGET_KB = 40;
const NEXT = 'node_modules/next/dist/bin/next';
const ADDRESS = ['-H', '127.0.0.1', '-p', '0'];

const theme = (shade: string) => `export const shopTheme = {
  name: 'shop', actionColor: '${shade}', secondaryActionColor: 'teal', neutralColor: 'gray', successColor: 'green',
  warningColor: 'amber', dangerColor: 'red', defaultIntensity: 200, hoverIntensity: 300, selectedIntensity: 700,
};`;
const layout = (imports: string, body: string) =>
  `${imports}\nexport default ({ children }) => <html><head><link rel="icon" href="data:," /></head><body>${body}</body></html>;`;

// Two root layouts, so that one build has a page with us and a page without.
const FILES = {
  'package.json': { private: true },
  'linked/package.json': { name: 'shop-theme', type: 'module', main: 'index.js' },
  'linked/index.js': theme('rose'),
  'tailwind.config.mjs': `import rolewind from 'rolewind/tailwind';\nimport { shopTheme } from 'shop-theme';
export default { content: ['./app/**/*.js'], plugins: [rolewind({ themes: [shopTheme] })] };`,
  'app/(plain)/layout.js': layout('', '{children}'),
  'app/(plain)/plain/page.js': 'export default () => <button>Pay</button>;',
  'app/(ours)/layout.js': layout(
    `import { ThemeProvider } from 'rolewind';\nimport { de } from 'rolewind/locales';\nimport { shopTheme } from 'shop-theme';\nimport '../globals.css';`,
    '<ThemeProvider theme={shopTheme} locale="de-DE" words={de}>{children}</ThemeProvider>',
  ),
  'app/(ours)/page.js': `import { Button, lightTheme } from 'rolewind';
export default () => <Button role="action" variant="solid" title={\`Pay \${lightTheme.actionColor}\`} />;`,
  // A language from the layout, one that is spread on the server, and one that a Client Component imports.
  'app/(ours)/words/page.js': `import { Pagination, ThemeProvider } from 'rolewind';
import { de } from 'rolewind/locales/de';
import French from './French';
const pages = <Pagination pageCount={3} />;
export default () => <>{pages}<ThemeProvider words={{ ...de, nextPage: 'Weiter' }}>{pages}</ThemeProvider><French>{pages}</French></>;`,
  'app/(ours)/words/French.js': `'use client';
import { ThemeProvider } from 'rolewind';
import { fr } from 'rolewind/locales';
export default (props) => <ThemeProvider words={fr} {...props} />;`,
};

const SETUPS = {
  'Next.js 14 and Tailwind 3.4': {
    packages: { next: '^14.2.0', react: '^18.3.1', 'react-dom': '^18.3.1', tailwindcss: '^3.4.0' },
    files: {
      'postcss.config.js': 'module.exports = { plugins: { tailwindcss: {} } };',
      'app/globals.css': '@tailwind base;\n@tailwind utilities;',
    },
    flag: [],
  },
  'Next.js 16 and Tailwind 4': {
    packages: {
      next: JSON.parse(readFileSync('examples/next/package.json', 'utf8')).dependencies.next,
      ...ours('react', 'react-dom', 'tailwindcss', '@tailwindcss/postcss'),
    },
    files: {
      'postcss.config.js': `module.exports = { plugins: { '@tailwindcss/postcss': {} } };`,
      'app/globals.css': `@import 'tailwindcss' source(none);\n@config '../tailwind.config.mjs';`,
    },
    flag: ['--webpack'],
  },
};

async function scriptKb(page: Page, url: string) {
  await page.goto(url, { waitUntil: 'networkidle' });
  const scripts = await page.evaluate(() => performance.getEntriesByType('resource').map(({ name }) => name));
  const bodies = await Promise.all(
    scripts.filter((name) => name.includes('.js')).map(async (name) => (await page.request.get(name)).body()),
  );
  return bodies.reduce((sum, body) => sum + gzipSync(body).length, 0) / 1000;
}

for (const [name, { packages, files, flag }] of Object.entries(SETUPS)) {
  test.describe(name, EXTRA, () => {
    const app = tempApp();
    const build = () => run(app.path, ['node', NEXT, 'build', ...flag].join(' '));
    const expectFill = (page: Page, shade: string) =>
      expect(() => expectColor(page.getByRole('button', { name: 'Pay blue' }), 'background-color', shade)).toPass({
        timeout: 40_000,
      });
    // A palette with a new name, so that each colour needs new classes.
    const setShade = (hex: string) => {
      const steps = Object.fromEntries(
        [50, 100, 200, 300, 400, 500, 600, 700, 800, 900, 950].map((step) => [step, step < 500 ? '#f4f4f4' : hex]),
      );
      const shade = `own-${hex.slice(1).replace(/\d/g, 'x')}`;
      write(app.path, {
        'linked/index.js': theme(shade).replace(/\};$/, `palettes: { '${shade}': ${JSON.stringify(steps)} } };`),
      });
    };

    test.beforeAll(() => {
      write(app.path, { ...FILES, ...files });
      install(app.path, { ...packages, ...ours('styled-components') });
      symlinkSync(join(app.path, 'linked'), join(app.path, 'node_modules/shop-theme'));
    });

    test('a page pays for the provider and its button, and a second build follows a linked theme', async ({ page }) => {
      const messages = watchConsole(page);
      for (const hex of ['#a01040', '#1040a0']) {
        setShade(hex);
        build();
        await using server = await start(app.path, [NEXT, 'start', ...ADDRESS]);
        const plain = await scriptKb(page, `${server.url}/plain`);
        const added = (await scriptKb(page, server.url)) - plain;
        expect(added).toBeLessThanOrEqual(BUDGET_KB);
        expect(added).toBeGreaterThan(BUDGET_KB / 2);
        await expectFill(page, hex);
        await page.goto(`${server.url}/words`, { waitUntil: 'networkidle' });
        await page.getByRole('button', { name: 'Weiter' }).click();
        await expect(page.getByRole('status')).toHaveText(['Seite 1 von 3', 'Seite 2 von 3', 'Page 1 sur 3']);
        expect([packsIn(app.path, 'static'), packsIn(app.path, 'server')]).toEqual([['fr'], ['de', 'fr']]);
      }
      expect(messages).toEqual([]);
    });

    // Next.js 16 serves with Turbopack.
    test('in development, the page follows a linked theme', async ({ page }) => {
      setShade('#a01040');
      await using server = await start(app.path, [NEXT, 'dev', ...ADDRESS]);
      const listening = page
        .waitForEvent('websocket', { timeout: 120_000 })
        .then((socket) => socket.waitForEvent('framereceived'));
      await page.goto(server.url);
      await expectFill(page, '#a01040');
      // The fill comes with the HTML, before the page listens for updates.
      await listening;
      for (const hex of ['#104a10', '#1040a0']) {
        setShade(hex);
        await expectFill(page, hex);
      }
    });
  });
}
