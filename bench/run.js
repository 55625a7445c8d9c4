// npm run bench -- [parts…] [--rounds 30] [--kits plain,rolewind]
import { execFileSync } from 'node:child_process';
import { cpus, totalmem } from 'node:os';
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { benchBrowser } from './browser.js';
import { benchPlugin } from './plugin.js';
import { measureSizes } from './sizes.js';
import { printTable } from './statistics.js';
import { benchTypes } from './types.js';

const KITS = {
  plain: 'Plain elements',
  rolewind: 'Rolewind',
  flowbite: 'Flowbite React',
  shadcn: 'shadcn-style',
  radix: 'Radix Themes',
  heroui: 'HeroUI',
  mantine: 'Mantine',
  mui: 'MUI',
};
const BROWSER_PARTS = ['table', 'form', 'render', 'variants', 'data', 'grids', 'charts', 'mode'];
const SCRIPT_PARTS = ['heap', 'themes', 'tokens'];
const PARTS = [...BROWSER_PARTS, 'sizes', 'plugin', 'types', ...SCRIPT_PARTS];

function choose(given, choices, what) {
  const unknown = given.find((name) => !choices.includes(name));
  if (unknown) throw new Error(`There is no ${what} "${unknown}". Choose from: ${choices.join(', ')}.`);
  return given.length ? given : choices;
}

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: { rounds: { type: 'string', default: '30' }, kits: { type: 'string' } },
});
const parts = choose(positionals, PARTS, 'part');
const kits = Object.fromEntries(
  choose(values.kits?.split(',') ?? [], Object.keys(KITS), 'kit').map((kit) => [kit, KITS[kit]]),
);
const rounds = Number(values.rounds);
if (!(rounds >= 1)) throw new Error(`--rounds is "${values.rounds}". Give a number from 1 up.`);

console.log(
  `${cpus().length} cores of ${cpus()[0].model}, ${Math.round(totalmem() / 2 ** 30)} GiB, Node ${process.version}.`,
);

if (parts.some((part) => BROWSER_PARTS.includes(part))) await benchBrowser(kits, rounds, parts);

if (parts.includes('sizes')) {
  const rows = [];
  for (const [kit, name] of Object.entries(kits).filter(([each]) => each !== 'plain')) {
    const { button, allCss, screenJs, screenCss } = await measureSizes(kit);
    rows.push({
      Kit: name,
      'Button and provider': button.toFixed(1),
      'CSS of all components': screenJs && allCss.toFixed(1),
      'Screen: JS + CSS':
        screenJs && `${screenJs.toFixed(1)} + ${screenCss.toFixed(1)} = ${(screenJs + screenCss).toFixed(1)}`,
    });
  }
  printTable('Gzipped kB, without React', rows);
}

// These start a process for each sample, so they take fewer.
if (parts.includes('plugin')) benchPlugin(Math.ceil(rounds / 3));
if (parts.includes('types')) benchTypes(Math.ceil(rounds / 6));

for (const part of parts.filter((each) => SCRIPT_PARTS.includes(each))) {
  execFileSync(process.execPath, ['--expose-gc', join(import.meta.dirname, `${part}.js`)], { stdio: 'inherit' });
}
