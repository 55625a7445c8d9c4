// Real Tailwind builds with no source files of their own, so any class in the output came from the plugin.
import { readFileSync } from 'node:fs';
import { Scanner } from '@tailwindcss/oxide';
import postcss from 'postcss';
import { compile } from 'tailwindcss';
import tailwind3 from 'tailwindcss3';

// Tailwind 4 needs it, and jsdom's window lacks it.
globalThis.structuredClone ??= (value) => JSON.parse(JSON.stringify(value));

interface Build {
  plugins?: unknown[];
  config?: object;
  /** CSS after Tailwind's own. */
  css?: string;
  /** Classes in the app's source. */
  used?: string[];
  /** Tailwind 4 only. */
  importOptions?: string;
}

export async function compileTailwind4({ plugins = [], config, css = '', used = [], importOptions = '' }: Build) {
  const path = require.resolve('tailwindcss/index.css');
  const compiler = await compile(`@import "tailwindcss" ${importOptions}; @config "app"; ${css}`, {
    loadStylesheet: async () => ({ path, base: '', content: readFileSync(path, 'utf8') }),
    loadModule: async () => ({ path: 'app', base: '', module: { ...config, plugins } as never }),
  });
  return compiler.build([...new Scanner({ sources: compiler.sources }).scan(), ...used]);
}

export async function compileTailwind3({ plugins = [], config, css = '', used = [] }: Build) {
  const plugin = tailwind3({ content: [{ raw: `${used.join(' ')} hidden` }], ...config, plugins } as never);
  const input = `@tailwind base; @tailwind components; @tailwind utilities; ${css}`;
  return (await postcss(plugin).process(input, { from: undefined })).css;
}

export const TAILWINDS = [
  ['4', compileTailwind4],
  ['3.4', compileTailwind3],
] as const;

/** The classes that have a rule in a style sheet. */
export function classesIn(css: string) {
  const classes = new Set<string>();
  postcss.parse(css).walkRules(({ selector }) => {
    for (const [, name] of selector.matchAll(/\.((?:\\[\da-f]{1,6} ?|\\.|[\w-])+)/g)) {
      classes.add(
        name.replace(/\\([\da-f]{1,6}) ?|\\(.)/g, (_, code, char) => char ?? String.fromCodePoint(parseInt(code, 16))),
      );
    }
  });
  return classes;
}
