// The heap of a server that never sees the same theme or class name twice. Run with --expose-gc.
import { createRequire } from 'node:module';
import { printTable } from './statistics.js';

process.env.NODE_ENV = 'production';
// From the root package, so that there is one React.
const require = createRequire(new URL('../package.json', import.meta.url));
const { createElement: h } = require('react');
const { renderToString } = require('react-dom/server');
const { Button, darkTheme, lightTheme, ThemeProvider } = require('rolewind');

const rows = [];
let first;
for (let index = 1; index <= 40_000; index++) {
  const theme = { ...lightTheme, name: `customer ${index}`, roles: { [`role${index}`]: 'pink' } };
  renderToString(
    h(ThemeProvider, { theme, darkTheme }, h(Button, { role: `role${index}`, className: `w-[${index}px]` })),
  );
  if (index % 10_000 && index !== 5000) continue;
  globalThis.gc();
  const heap = process.memoryUsage().heapUsed / 1e6;
  first ??= heap;
  rows.push({
    'Themes and class names': index.toLocaleString('en'),
    Heap: `${heap.toFixed(1)} MB`,
    Ratio: `${(heap / first).toFixed(2)}×`,
  });
}
printTable('Heap on a server', rows);
