// The time that the plugin adds to a Tailwind 4 build. Each sample is a new process, so its first build loads the plugin too.
import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { Scanner } from '@tailwindcss/oxide';
import { compile } from 'tailwindcss4';
import { median, printTable } from './statistics.js';

const SHADES =
  'red orange amber yellow lime green emerald teal cyan sky blue indigo violet purple fuchsia pink rose'.split(' ');
const NEUTRALS = ['slate', 'gray', 'zinc', 'neutral', 'stone'];

async function timeBuilds(count) {
  const tailwind = readFileSync(new URL(import.meta.resolve('tailwindcss4/index.css')), 'utf8');

  async function loadModule() {
    const [{ default: rolewind }, { lightTheme, darkTheme }] = await Promise.all([
      import('../dist/esm/tailwind/index.js'),
      import('../dist/esm/themes/index.js'),
    ]);
    const varied = (index) => ({
      name: `${index}`,
      actionColor: SHADES[(index >> 1) % SHADES.length],
      neutralColor: NEUTRALS[(index >> 1) % NEUTRALS.length],
    });
    const themes = Array.from({ length: count }, (_, index) => ({
      ...(index % 2 ? darkTheme : lightTheme),
      ...(count > 2 && varied(index)),
    }));
    return { base: '', path: '', module: rolewind({ themes }) };
  }

  async function build() {
    const start = performance.now();
    const compiler = await compile(`${tailwind} ${count ? '@plugin "rolewind";' : ''}`, { loadModule });
    compiler.build([...new Scanner({ sources: compiler.sources }).scan(), 'flex', 'p-4', 'hover:bg-blue-500']);
    return performance.now() - start;
  }

  const times = [];
  for (let index = 0; index < 4; index++) times.push(await build());
  return { cold: times[0], warm: times.at(-1) };
}

export function benchPlugin(rounds) {
  const counts = [0, 2, 50];
  const samples = counts.map(() => []);
  for (let round = 0; round < rounds; round++) {
    counts.forEach((count, index) =>
      samples[index].push(JSON.parse(execFileSync(process.execPath, [import.meta.filename, count]))),
    );
  }
  function cell(index, kind) {
    const [time, base] = [samples[index], samples[0]].map((list) => median(list.map((sample) => sample[kind])));
    return index ? `+${(time - base).toFixed(0)} ms (${(time / base).toFixed(1)}×)` : `${time.toFixed(0)} ms`;
  }
  printTable(
    'A Tailwind 4 build',
    counts.map((count, index) => ({
      Themes: count || 'No plugin',
      'First build': cell(index, 'cold'),
      'Fourth in the same process': cell(index, 'warm'),
    })),
  );
}

if (process.argv[1] === import.meta.filename) console.log(JSON.stringify(await timeBuilds(Number(process.argv[2]))));
