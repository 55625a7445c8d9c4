import { execFile } from 'node:child_process';
import { join } from 'node:path';
import type { StorybookConfig } from '@storybook/react-vite';
import tailwindcss from '@tailwindcss/vite';
import { mergeConfig, type Plugin } from 'vite';
import { docsPlugins } from '../scripts/reference/storybookPlugins.js';
import { bundleKnobsPanel, KNOBS_ALIASES } from './knobsBridge.ts';
import { writePages } from './site/writePages.ts';

const root = join(import.meta.dirname, '..');

writePages();

/** A class added to a component reaches Tailwind through the generated list, so keep that list current. */
const regenerateClasses: Plugin = {
  name: 'regenerate-classes',
  handleHotUpdate({ file }) {
    if (file.includes('/src/components/')) execFile(process.execPath, [join(root, 'scripts/generate-classes.js')]);
  },
};

const config: StorybookConfig & { managerEntries(entries: string[]): Promise<string[]> } = {
  framework: '@storybook/react-vite',
  stories: ['../stories/**/*.stories.tsx', './generated/*.mdx'],
  staticDirs: [{ from: '../docs/images', to: '/docs/images' }],
  addons: ['@storybook/addon-docs', '@storybook/addon-a11y'],
  core: { disableTelemetry: true, disableWhatsNewNotifications: true },
  features: { backgrounds: false, sidebarOnboardingChecklist: false },
  // The props tables come from the reference's own reading of the source.
  typescript: { reactDocgen: false },
  managerHead: (head = '') => `${head}<meta name="description" content="Rolewind: never unstyled, never unreadable.">`,
  managerEntries: async (entries = []) => [...entries, await bundleKnobsPanel()],
  viteFinal: (vite) =>
    mergeConfig(vite, {
      plugins: [tailwindcss(), regenerateClasses, ...docsPlugins()],
      resolve: {
        alias: [
          { find: /^rolewind$/, replacement: join(root, 'src/index.ts') },
          { find: /^rolewind\/(unstyled|charts|locales|storybook)$/, replacement: join(root, 'src/$1/index.ts') },
          ...Object.entries(KNOBS_ALIASES).map(([find, replacement]) => ({ find, replacement })),
        ],
      },
      build: {
        chunkSizeWarningLimit: 2000,
        rolldownOptions: { checks: { pluginTimings: false, moduleLevelDirective: false } },
      },
    }),
};

export default config;
