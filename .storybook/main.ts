import { execFile } from 'node:child_process';
import { join } from 'node:path';
import type { StorybookConfig } from '@storybook/react-vite';
import tailwindcss from '@tailwindcss/vite';
import { mergeConfig, type Plugin } from 'vite';
import { bundleKnobsPanel, KNOBS_ALIASES } from './knobsBridge.ts';

const root = join(import.meta.dirname, '..');

/** A class added to a component reaches Tailwind through the generated list, so keep that list current. */
const regenerateClasses: Plugin = {
  name: 'regenerate-classes',
  handleHotUpdate({ file }) {
    if (file.includes('/src/components/')) execFile(process.execPath, [join(root, 'scripts/generate-classes.js')]);
  },
};

const config: StorybookConfig & { managerEntries(entries: string[]): Promise<string[]> } = {
  framework: '@storybook/react-vite',
  stories: ['../stories/**/*.stories.tsx'],
  addons: ['@storybook/addon-docs', '@storybook/addon-a11y'],
  core: { disableTelemetry: true, disableWhatsNewNotifications: true },
  features: { backgrounds: false, sidebarOnboardingChecklist: false },
  typescript: {
    reactDocgen: 'react-docgen-typescript',
    reactDocgenTypescriptOptions: {
      include: ['src/{components,provider,unstyled}/**/*.tsx'],
      exclude: ['**/*.test.tsx'],
      shouldExtractLiteralValuesFromEnum: true,
      shouldRemoveUndefinedFromOptional: true,
      // Base UI's props are part of our API; the DOM's hundreds are not worth a row each.
      propFilter: (prop) => !prop.parent?.fileName.includes('@types/react'),
    },
  },
  managerEntries: async (entries = []) => [...entries, await bundleKnobsPanel()],
  viteFinal: (vite) =>
    mergeConfig(vite, {
      plugins: [tailwindcss(), regenerateClasses],
      resolve: {
        alias: [
          { find: /^rolewind$/, replacement: join(root, 'src/index.ts') },
          { find: /^rolewind\/unstyled$/, replacement: join(root, 'src/unstyled/index.ts') },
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
