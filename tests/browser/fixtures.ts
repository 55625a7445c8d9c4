import { resolve } from 'node:path';
import { test as base } from '@playwright/test';
import { build, type Plugin } from 'esbuild';
import { serve } from '../support/serve';

export { expect } from '@playwright/test';

export const SCENES_BUILD = resolve('node_modules/.cache/scenes');

/** What every mounted page needs. The set-up bundles it once, as `library.js`. */
export const LIBRARY = ['react', 'react/jsx-runtime', 'react-dom', 'react-dom/client', 'rolewind'];

const fromLibrary: Plugin = {
  name: 'library',
  setup({ onResolve, onLoad }) {
    onResolve({ filter: new RegExp(`^(${LIBRARY.join('|')})$`) }, ({ path }) => ({ path, namespace: 'library' }));
    onLoad({ filter: /./, namespace: 'library' }, ({ path }) => ({ contents: `module.exports = library['${path}'];` }));
  },
};

const served = (folder: string, base?: string) =>
  [
    // eslint-disable-next-line no-empty-pattern -- Playwright reads a fixture's needs from this pattern.
    async ({}, provide) => {
      const server = await serve(folder, base);
      await provide(server.url);
      await server.close();
    },
    { scope: 'worker' },
  ] as never;

type SceneOptions = { mode?: 'light' | 'dark'; dir?: 'rtl'; hash?: Record<string, unknown> };

export const test = base.extend<
  {
    openScene(name: string, options?: SceneOptions): Promise<void>;
    openStorybook(path?: string): Promise<void>;
    mount(jsx: string, provider?: string, imports?: string): Promise<void>;
  },
  { scenesUrl: string; storybookUrl: string }
>({
  scenesUrl: served(SCENES_BUILD),
  // Under a path, as on GitHub Pages, so that any address from the root fails.
  storybookUrl: served('storybook-static', '/some/path'),
  // JSX in a development build, with `R` for the package. It may call hooks, and `log` fills `window.logged`.
  mount: async ({ page, scenesUrl }, provide) => {
    await provide(async (jsx, provider = '', imports = '') => {
      const code = `
        import { useState } from 'react';
        import { createRoot } from 'react-dom/client';
        import * as R from 'rolewind';
        ${imports}
        const log = (text) => (window.logged ??= []).push(text);
        const long = 'Words that go on and on. '.repeat(300);
        const App = () => ${jsx};
        createRoot(document.getElementById('root')).render(
          <R.ThemeProvider theme={R.lightTheme} darkTheme={R.darkTheme} paintPage ${provider}><main style={{ padding: 16 }}><App /></main></R.ThemeProvider>,
        );`;
      const content = await bundle(code, { plugins: [fromLibrary] });
      const body = `<!doctype html><meta charset="utf-8"><meta name="viewport" content="width=device-width">
        <link rel="stylesheet" href="/scenes.css"><div id="root"></div><div id="popups"></div><script src="/library.js"></script>`;
      await page.route('**/mounted', (route) => route.fulfill({ body, contentType: 'text/html' }), { times: 1 });
      await page.goto(`${scenesUrl}/mounted`);
      await page.addScriptTag({ content });
      await page.locator('main').first().waitFor({ state: 'attached' });
    });
  },
  // On a busy machine, Storybook takes longer to start than an assertion waits.
  openStorybook: async ({ page, storybookUrl }, provide) => {
    await provide(async (path = '') => {
      await page.goto(`${storybookUrl}/${path}`);
      const canvas = path.startsWith('iframe.html') ? page : page.frameLocator('#storybook-preview-iframe');
      await canvas.locator('#storybook-root > *, #storybook-docs > *').first().waitFor({ state: 'attached' });
    });
  },
  openScene: async ({ page, scenesUrl }, provide) => {
    await provide(async (scene, { mode = 'light', dir, hash = {} } = {}) => {
      await page.emulateMedia({ colorScheme: mode });
      const settings = new URLSearchParams(Object.entries(hash).map(([key, value]) => [key, JSON.stringify(value)]));
      await page.goto(`${scenesUrl}/?${new URLSearchParams({ scene, ...(dir && { dir }) })}#${settings}`);
      await page.locator('main').first().waitFor();
    });
  },
});

/** Bundles TSX that imports the built package, with React's development checks unless `production` is set. */
export async function bundle(
  contents: string,
  { production = false, platform = 'browser' as 'browser' | 'node', plugins = [] as Plugin[] } = {},
) {
  const { outputFiles } = await build({
    stdin: { contents, loader: 'tsx', resolveDir: resolve('tests/browser') },
    bundle: true,
    write: false,
    platform,
    plugins,
    jsx: 'automatic',
    minify: production,
    tsconfigRaw: {},
    define: { 'process.env.NODE_ENV': JSON.stringify(production ? 'production' : 'development') },
  });
  return outputFiles[0].text;
}
