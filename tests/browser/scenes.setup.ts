import { test } from '@playwright/test';
import tailwindcss from '@tailwindcss/vite';
import { build } from 'vite';
import { SCENES_BUILD } from './fixtures';

test('build the scenes for production, from dist', async () => {
  await build({
    configFile: false,
    root: 'tests/browser/scenes',
    logLevel: 'error',
    plugins: [tailwindcss()],
    build: {
      outDir: SCENES_BUILD,
      emptyOutDir: true,
      rolldownOptions: { output: { assetFileNames: 'scenes[extname]' } },
    },
  });
});
