// addon-knobs 8 imports Storybook 8's packages. Storybook 10 has the same modules under other names.
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { build } from 'esbuild';

export const KNOBS_ALIASES: Record<string, string> = {
  '@storybook/manager-api': 'storybook/manager-api',
  '@storybook/preview-api': 'storybook/preview-api',
  '@storybook/theming': 'storybook/theming',
  '@storybook/components': 'storybook/internal/components',
  '@storybook/core-events': 'storybook/internal/core-events',
};

/** Bundles the panel with its imports renamed, because the manager's own build takes no aliases. */
export async function bundleKnobsPanel(): Promise<string> {
  const outfile = join(import.meta.dirname, '../node_modules/.cache/knobs/register.js');
  await build({
    entryPoints: [createRequire(import.meta.url).resolve('@storybook/addon-knobs/dist/register.js')],
    outfile,
    bundle: true,
    format: 'cjs',
    alias: KNOBS_ALIASES,
    external: ['storybook/*', 'react', 'react-dom'],
    logLevel: 'error',
  });
  return outfile;
}
