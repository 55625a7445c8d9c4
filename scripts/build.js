// Builds dist: one ESM and one CommonJS file for each source module, so that 'use client' and tree shaking work by file.
import { execFileSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import {
  appendFileSync,
  chmodSync,
  existsSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  rmSync,
  writeFileSync,
} from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, isAbsolute, join, posix } from 'node:path';
import { optimize } from '@tailwindcss/node';
import { rolldown } from 'rolldown';

const require = createRequire(import.meta.url);
const ENTRIES = [
  'src/index.ts',
  'src/theming.ts',
  'src/tailwind/index.ts',
  'src/unstyled/index.ts',
  'src/charts/index.ts',
  'src/locales/index.ts',
  'src/storybook/index.ts',
];

/** Browsers get only the colour spaces that we register. `culori/fn` is ESM only, so CommonJS keeps the whole library. */
const leanCulori = (format) => ({
  name: 'lean-culori',
  resolveId(id, importer) {
    if (id !== 'culori') return null;
    return { id: format === 'esm' && importer.endsWith('colorSpaces.ts') ? 'culori/fn' : id, external: true };
  },
});

async function buildScripts(format, input) {
  const bundle = await rolldown({
    input,
    // Neutral leaves process.env.NODE_ENV for the app's bundler to decide.
    platform: 'neutral',
    // Inlining a constant leaves a bare import behind, which esbuild warns about in users' builds.
    optimization: { inlineConst: false },
    external: (id) => id !== 'culori' && !id.startsWith('.') && !isAbsolute(id) && !input.includes(id),
    plugins: [leanCulori(format)],
    transform: { define: format === 'esm' ? { __filename: 'import.meta.url' } : {} },
    onLog: (level, log, report) => {
      if (log.code !== 'MODULE_LEVEL_DIRECTIVE') report(level === 'warn' ? 'error' : level, log);
    },
  });
  await bundle.write({
    dir: `dist/${format}`,
    format,
    preserveModules: true,
    preserveModulesRoot: 'src',
    exports: 'named',
  });
  await bundle.close();
}

/** Node's resolution needs file extensions, and each module format needs its own copy of the types. */
function buildTypes() {
  execFileSync(process.execPath, [require.resolve('typescript/bin/tsc'), '-p', 'tsconfig.build.json'], {
    stdio: 'inherit',
  });
  for (const file of readdirSync('dist/esm', { recursive: true }).filter((name) => name.endsWith('.d.ts'))) {
    const path = join('dist/esm', file);
    const types = readFileSync(path, 'utf8').replace(
      /((?:from|import|module) ?\(?['"])(\.[^'"]*)/g,
      (_, lead, target) => {
        const isFile = existsSync(join(dirname(path), `${target}.d.ts`));
        return `${lead}${target}${isFile ? '' : '/index'}.js`;
      },
    );
    mkdirSync(dirname(join('dist/cjs', file)), { recursive: true });
    for (const format of ['esm', 'cjs']) writeFileSync(join('dist', format, file), types);
  }
}

async function buildStylesheet() {
  const { stylesheet } = await import('../dist/esm/tailwind/stylesheet.js');
  const themes = await import('../dist/esm/themes/index.js');
  writeFileSync(
    'dist/styles.css',
    await stylesheet({ themes }, { minify: (css) => optimize(css, { minify: true }).code }),
  );
}

/** An index again, for Server Components under webpack, with a loader that keeps unused components from the browser. */
function buildWebpackIndex(folder) {
  const dist = posix.relative(folder, 'dist');
  const loader = `import "!!${dist}/cjs/webpack/narrowClientImports.js!${dist}/stamp/build.txt";\n`;
  writeFileSync(`${folder}/index.webpack.js`, loader + readFileSync(`${folder}/index.js`, 'utf8'));
}

/** A file that differs with each release. The plugin names it to Tailwind, so that a bundler's cache depends on it. */
function buildStamp() {
  const files = readdirSync('dist/esm', { recursive: true }).filter((name) => name.endsWith('.js'));
  const hash = createHash('sha256');
  for (const file of files.sort()) hash.update(readFileSync(join('dist/esm', file)));
  mkdirSync('dist/stamp');
  writeFileSync('dist/stamp/build.txt', `${hash.digest('hex')}\n`);
}

rmSync('dist', { recursive: true, force: true });
await buildScripts('esm', [...ENTRIES, 'src/tailwind/stylesheet.ts', 'src/themes/index.ts', 'src/cli/bin.ts']);
chmodSync('dist/esm/cli/bin.js', 0o755);
await buildScripts('cjs', [...ENTRIES, 'src/webpack/narrowClientImports.ts']);
writeFileSync('dist/cjs/package.json', `${JSON.stringify({ type: 'commonjs', sideEffects: false })}\n`);
// `require('rolewind/tailwind')({ themes })` is how CommonJS configs call a plugin.
appendFileSync('dist/cjs/tailwind/index.js', 'module.exports = Object.assign(exports.default, exports);\n');
['dist/esm', 'dist/esm/charts'].forEach(buildWebpackIndex);
buildStamp();
buildTypes();
await buildStylesheet();
