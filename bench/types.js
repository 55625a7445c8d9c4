// How long tsc takes over a file with 200 layout elements, beside the same file with plain divs.
import { execFileSync } from 'node:child_process';
import { mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { median, printTable } from './statistics.js';

const root = join(import.meta.dirname, '..');
// Inside the package, so that `rolewind` resolves to dist by its own name.
const folder = join(root, 'dist', 'type-bench');
const GAPS = [1, 2, 3, 4, 6, 8];
const WIDTHS = ['1/2', '1/3', '2/3', '1/4', '3/4'];

function source(isLayout) {
  const elements = Array.from({ length: 200 }, (_, index) => {
    const [gap, width] = [`gap-${GAPS[index % GAPS.length]}`, `md:w-${WIDTHS[index % WIDTHS.length]}`];
    if (!isLayout) return `<div className="flex items-center w-full ${width} ${gap}">text</div>`;
    const [name, as] = [['FlexRow', 'FlexColumn', 'Grid', 'Container'][index % 4], index % 5 ? '' : 'as="section"'];
    return `<${name} ${as} flex={{ align: 'items-center' }} dimensions={{ width: ['w-full', '${width}'] }} spacing={{ gap: '${gap}' }} background="surface">text</${name}>`;
  });
  const imports = isLayout ? "import { Container, FlexColumn, FlexRow, Grid } from 'rolewind';" : '';
  return `${imports}\nexport const page = <>${elements.join('\n')}</>;`;
}

export function benchTypes(rounds) {
  const cases = { divs: [], layout: [] };
  const compilerOptions = {
    strict: true,
    noEmit: true,
    skipLibCheck: true,
    jsx: 'react-jsx',
    module: 'esnext',
    moduleResolution: 'bundler',
    types: [],
  };
  mkdirSync(folder, { recursive: true });
  for (const name of Object.keys(cases)) {
    writeFileSync(join(folder, `${name}.tsx`), source(name === 'layout'));
    writeFileSync(join(folder, `${name}.json`), JSON.stringify({ compilerOptions, files: [`${name}.tsx`] }));
  }

  try {
    for (let round = 0; round < rounds; round++) {
      for (const [name, times] of Object.entries(cases)) {
        const start = performance.now();
        execFileSync(
          process.execPath,
          [join(root, 'node_modules/typescript/bin/tsc'), '-p', join(folder, `${name}.json`)],
          { stdio: 'inherit' },
        );
        times.push(performance.now() - start);
      }
    }
  } finally {
    rmSync(folder, { recursive: true });
  }
  const row = (File, times) => ({
    File,
    Time: `${median(times).toFixed(0)} ms`,
    Ratio: `${(median(times) / median(cases.divs)).toFixed(2)}×`,
  });
  printTable('Type checking', [row('200 `div`s', cases.divs), row('200 layout elements', cases.layout)]);
}
