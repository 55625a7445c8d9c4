// How the time and memory of an import grow from 5,000 to 50,000 tokens. Run `npm run build` first.
import { execFileSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { importTokens } from '../dist/esm/tokens/importTokens.js';

const RUNS = 5;
const range = (count) => Array.from({ length: count }, (_, index) => index);
const hex = (index) => `#${((index * 0x9e3779) % 0x1000000).toString(16).padStart(6, '0')}`;
const color = ($value) => ({ $type: 'color', $value });

const SHAPES = {
  'DTCG scales and aliases': (count) => {
    const value = (group, step) =>
      group % 2 ? `{hue${group - 1}x.${step}00}` : { colorSpace: 'srgb', components: [group / count, step / 10, 0.5] };
    const scale = (group) => Object.fromEntries(range(10).map((at) => [`${at + 1}00`, color(value(group, at + 1))]));
    const groups = range(count / 10).map((group) => [`hue${group}x`, scale(group)]);
    return JSON.stringify({ primary: color('#e4002b'), ...Object.fromEntries(groups) });
  },
  'one chain of aliases': (count) => {
    const links = range(count).map((at) => [`link${at}x`, color(at === count - 1 ? '#e4002b' : `{link${at + 1}x}`)]);
    return JSON.stringify({ primary: color('{link0x}'), ...Object.fromEntries(links) });
  },
  'CSS variables': (count) =>
    `:root { --primary: #e4002b; ${range(count)
      .map((at) => `--hue${at}x: ${hex(at)};`)
      .join('\n')} }`,
};

/** Runs in a process of its own, since peak memory only ever rises. */
function measure(file) {
  const before = process.resourceUsage().maxRSS;
  const start = performance.now();
  importTokens(file);
  return { ms: performance.now() - start, mb: (process.resourceUsage().maxRSS - before) / 1024 };
}

function medians(file) {
  const runs = range(RUNS).map(() => JSON.parse(execFileSync(process.execPath, [process.argv[1], file])));
  return ['ms', 'mb'].map((key) => runs.map((run) => run[key]).sort((a, b) => a - b)[RUNS >> 1]);
}

function compare(folder, make) {
  const [[smallMs, smallMb], [largeMs, largeMb]] = [5000, 50_000].map((count) => {
    writeFileSync(join(folder, 'tokens'), make(count));
    return medians(join(folder, 'tokens'));
  });
  return {
    ms: `${smallMs.toFixed(0)} → ${largeMs.toFixed(0)}`,
    'time ratio': +(largeMs / smallMs).toFixed(1),
    'added peak MB': `${smallMb.toFixed(0)} → ${largeMb.toFixed(0)}`,
    'memory ratio': +(largeMb / smallMb).toFixed(1),
  };
}

if (process.argv[2]) console.log(JSON.stringify(measure(process.argv[2])));
else {
  const folder = mkdtempSync(join(tmpdir(), 'rolewind-bench-'));
  try {
    console.log('5,000 → 50,000 tokens. A ratio of 10 is linear.');
    console.table(Object.fromEntries(Object.entries(SHAPES).map(([name, make]) => [name, compare(folder, make)])));
  } finally {
    rmSync(folder, { recursive: true });
  }
}
