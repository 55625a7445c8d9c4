// Production builds for the benchmarks and for the size budgets. It needs only the root package's dependencies.
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import tailwindcss from '@tailwindcss/vite';
import { build } from 'vite';

const here = import.meta.dirname;

export const REACT = [/^react(-dom)?(\/|$)/];

export const kitFile = (kit, file) => join(here, 'kits', kit, file);

/** Builds a module, given as its source, as an app's Vite build would. */
export async function bundle(source, { external = [], root = here } = {}) {
  const entry = join(here, 'entry.jsx');
  const { output } = await build({
    root,
    configFile: false,
    logLevel: 'error',
    mode: 'production',
    define: { 'process.env.NODE_ENV': '"production"' },
    plugins: [
      tailwindcss(),
      {
        name: 'entry',
        enforce: 'pre',
        resolveId: (id) => (id === entry ? id : null),
        load: (id) => (id === entry ? source : null),
      },
    ],
    oxc: { jsx: { runtime: 'automatic', development: false } },
    resolve: {
      alias: [{ find: /^rolewind(\/charts|\/locales)?$/, replacement: join(here, '../dist/esm$1/index.js') }],
      dedupe: ['react', 'react-dom', 'styled-components', '@base-ui/react', 'tailwind-merge'],
    },
    build: {
      write: false,
      modulePreload: false,
      rolldownOptions: { input: entry, external, preserveEntrySignatures: 'strict', output: { codeSplitting: false } },
    },
  });
  return {
    js: output.flatMap((file) => file.code ?? []).join(''),
    css: output.flatMap((file) => (file.fileName.endsWith('.css') ? file.source : [])).join(''),
  };
}

export const gzippedKb = (text) => (text ? gzipSync(text, { level: 9 }).length / 1000 : 0);
