import { createServer } from 'node:http';
import { chromium } from '@playwright/test';
import { createJiti } from 'jiti';
import { bundle, gzippedKb, kitFile, REACT } from './bundle.js';
import { measureChartSizes } from './sizes.js';
import { median, printTable } from './statistics.js';

const { launchOptions } = await createJiti(import.meta.url).import('../tests/support/chromium.ts');

const GRIDS = { rolewind: 'Rolewind', ag: 'AG Grid Community', mui: 'MUI X DataGrid' };

const gridSource = (grid) => `${grid === 'rolewind' ? "import './kits/rolewind/styles.css';" : ''}
  import * as grid from './grids/${grid}.jsx';
  import { exposeGrid } from './gridPage.jsx';
  exposeGrid(grid);`;

async function printGridSizes() {
  const rows = [];
  for (const [grid, name] of Object.entries(GRIDS)) {
    const { js } = await bundle(`export { Grid } from './grids/${grid}.jsx';`, { external: REACT });
    rows.push({ Grid: name, JavaScript: gzippedKb(js).toFixed(1) });
  }
  printTable('Gzipped kB, without React', rows);
}

const CHARTS = { recharts: 'Recharts alone', rolewind: 'Rolewind' };
const CHART_CASES = [
  ['Lines', 1000],
  ['Lines', 10_000],
  ['Bars', 100],
  ['Bars', 1000],
  // Recharts alone takes many seconds for each of these rounds.
  ['Bars', 10_000, { rounds: 1, warmUp: 0 }],
];

const chartSource = (library) => `import './kits/rolewind/styles.css';
  import * as charts from './charts/${library}.jsx';
  import { exposeCharts } from './chartPage.jsx';
  exposeCharts(charts);`;

async function printChartSizes() {
  const sizes = Object.entries(await measureChartSizes());
  printTable(
    'Gzipped kB that a line chart adds to an app with the provider and a button',
    sizes.map(([library, kb]) => ({ Chart: CHARTS[library], JavaScript: kb.toFixed(1) })),
  );
}

async function serveKits(kits, grids, charts) {
  const files = {};
  const path = (kit, file) => JSON.stringify(kitFile(kit, file));
  const sources = [
    ...kits.map((kit) => [
      kit,
      `import ${path(kit, 'styles.css')};
      import * as kit from ${path(kit, 'button.jsx')};
      import * as parts from ${path(kit, 'parts.jsx')};
      import { expose } from './page.jsx';
      import { exposeScreens } from './screensPage.jsx';
      expose(kit);
      exposeScreens(kit, parts);`,
    ]),
    ['data', `import ${path('rolewind', 'styles.css')}; import './dataPage.jsx';`],
    ...grids.map((grid) => [`grid-${grid}`, gridSource(grid)]),
    ...charts.map((library) => [`chart-${library}`, chartSource(library)]),
  ];
  for (const [kit, source] of sources) {
    const { js, css } = await bundle(source);
    files[`/${kit}`] = [
      'text/html',
      `<!doctype html><link rel="stylesheet" href="/${kit}.css"><script type="module" src="/${kit}.js"></script>`,
    ];
    files[`/${kit}.js`] = ['text/javascript', js];
    files[`/${kit}.css`] = ['text/css', css];
  }
  // An isolated page gets a timer of 5 µs, not 100.
  const isolated = { 'cross-origin-opener-policy': 'same-origin', 'cross-origin-embedder-policy': 'require-corp' };
  const server = createServer(({ url }, response) => {
    const [type = 'text/plain', body] = files[url] ?? [];
    response.writeHead(200, { 'content-type': type, ...isolated }).end(body);
  });
  await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve));
  return server;
}

/** Runs every case once a round, starting each round one case later, and gives each case's medians. */
async function interleave(cases, method, { rounds, warmUp = 5, slowdown = 1 }) {
  const samples = cases.map(() => []);
  for (let round = -warmUp; round < rounds; round++) {
    for (const offset of cases.keys()) {
      const index = (offset + round + warmUp) % cases.length;
      const { page, devtools, count = 2000, variant = 'base' } = cases[index];
      // Only for its own turn, since a slowed page keeps a core busy.
      await devtools.send('Emulation.setCPUThrottlingRate', { rate: slowdown });
      const sample = await page.evaluate(
        ([name, props]) => globalThis.bench[name](props),
        [method, { count, variant }],
      );
      await devtools.send('Emulation.setCPUThrottlingRate', { rate: 1 });
      if (round >= 0) samples[index].push(sample);
    }
  }
  return samples.map((list) =>
    Object.fromEntries(Object.keys(list[0]).map((key) => [key, median(list.map((sample) => sample[key]))])),
  );
}

const LABELS = {
  mount: 'Mount',
  rerender: 'Re-render',
  tick: 'Tick one row',
  menu: 'First press of a menu',
  hydrate: 'Hydrate',
  server: '`renderToString`',
  time: 'Until painted',
  firstPaint: 'First paint',
  sort: 'Sort',
  sortText: 'Sort by text',
  search: 'First search',
  totals: 'First paint with totals',
  group: 'Group',
  collapse: 'Collapse a group',
  heap: 'Heap',
  newData: 'New data',
  tooltip: 'Tooltip',
  selectAll: 'Select all',
  open: 'Open',
  elements: 'Elements',
};

/** Prints each result with its ratio to the first. */
function report(title, cases, results) {
  const cells = (result) =>
    Object.entries(result).map(([key, ms]) => [
      LABELS[key],
      `${key === 'elements' ? ms : `${ms.toFixed(1)} ${key === 'heap' ? 'MB' : 'ms'}`} (${(ms / results[0][key]).toFixed(2)}×)`,
    ]);
  printTable(
    title,
    cases.map(({ name }, index) => ({ Case: name, ...Object.fromEntries(cells(results[index])) })),
  );
}

export async function benchBrowser(kits, rounds, parts) {
  const only = (part, libraries) => (parts.includes(part) ? Object.keys(libraries) : []);
  const server = await serveKits(Object.keys(kits), only('grids', GRIDS), only('charts', CHARTS));
  const { executablePath, args } = launchOptions();
  const browser = await chromium.launch({
    executablePath,
    args: [...args, '--js-flags=--expose-gc', '--enable-precise-memory-info'],
  });
  console.log(`\nChromium ${browser.version()}, medians of interleaved rounds.`);

  async function open(kit, name, options) {
    const page = await browser.newPage();
    await page.goto(`http://127.0.0.1:${server.address().port}/${kit}`);
    return { name, page, devtools: await page.context().newCDPSession(page), ...options };
  }
  async function compare(title, cases, method, options) {
    const settings = { rounds, ...options };
    report(`${title}, ${settings.rounds} rounds`, cases, await interleave(cases, method, settings));
    for (const { page } of cases) await page.close();
  }
  const everyKit = () => Promise.all(Object.entries(kits).map(([kit, name]) => open(kit, name)));

  try {
    const fewer = { rounds: Math.ceil(rounds / 2), warmUp: 2 };
    if (parts.includes('table')) await compare('A table of 300 rows, until painted', await everyKit(), 'table', fewer);
    // At full speed several kits finish within one frame, and so would tie.
    if (parts.includes('form'))
      await compare('A form of 60 fields on a slow CPU, until painted', await everyKit(), 'form', {
        ...fewer,
        slowdown: 4,
      });
    if (parts.includes('render')) await compare('2,000 buttons, script time', await everyKit(), 'render');
    if (parts.includes('variants')) {
      const cases = await Promise.all([
        open('rolewind', 'Base case'),
        open('rolewind', 'A `className` on each', { variant: 'className' }),
        open('rolewind', 'An inline theme on the provider', { variant: 'providerTheme' }),
        open('rolewind', 'An inline `theme` prop on each', { variant: 'buttonTheme' }),
        open('rolewind', '20,000 buttons', { count: 20_000 }),
      ]);
      await compare('Rolewind beside its own base case', cases, 'render');
    }
    if (parts.includes('data')) {
      const sizes = (counts) => Promise.all(counts.map((count) => open('data', count.toLocaleString('en'), { count })));
      await compare('DataTable by its rows, until painted', await sizes([10_000, 100_000]), 'dataTable');
      await compare('DataTable with totals and groups, until painted', await sizes([10_000, 100_000]), 'groups');
      await compare('Combobox by its options, until painted', await sizes([500, 5000]), 'combobox');
    }
    if (parts.includes('grids')) {
      const cases = Object.entries(GRIDS).map(([grid, name]) => open(`grid-${grid}`, name, { count: 100_000 }));
      await compare('Grids of 100,000 rows, until the right row is painted', await Promise.all(cases), 'grid', fewer);
      await printGridSizes();
    }
    if (parts.includes('charts')) {
      for (const [variant, count, turns = fewer] of CHART_CASES) {
        const cases = Object.entries(CHARTS).map(([each, name]) => open(`chart-${each}`, name, { count, variant }));
        const title = `${variant} of ${count.toLocaleString('en')} points, until painted`;
        await compare(title, await Promise.all(cases), 'chart', turns);
      }
      await printChartSizes();
    }
    if (parts.includes('mode')) await compare('Light to dark with 2,000 buttons', await everyKit(), 'switchMode');
  } finally {
    await browser.close();
    server.close();
  }
}
