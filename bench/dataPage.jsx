// Runs in the browser: DataTable and Combobox with much data, each step timed until it is painted.
import { flushSync } from 'react-dom';
import { createRoot } from 'react-dom/client';
import { Combobox, DataTable, lightTheme, ThemeProvider } from 'rolewind';
import { orders } from './orders.js';
import { untilPainted } from './painted.js';

const COLUMNS = [
  { key: 'id', sortable: true },
  { key: 'customer', sortable: true },
  { key: 'status', filter: true },
  { key: 'total', sortable: true, align: 'end' },
];

async function inApp(use) {
  const container = document.body.appendChild(document.createElement('div'));
  const root = createRoot(container);
  const result = await use((element) => root.render(<ThemeProvider theme={lightTheme}>{element}</ThemeProvider>));
  const elements = document.body.querySelectorAll('*').length;
  root.unmount();
  container.remove();
  return { ...result, elements };
}

const find = (selector) => document.querySelector(selector);

function heapUsed() {
  globalThis.gc();
  return performance.memory.usedJSHeapSize / 1e6;
}

globalThis.bench = {
  dataTable: ({ count }) =>
    inApp(async (render) => {
      const rows = orders(count);
      const table = <DataTable caption="Orders" columns={COLUMNS} rows={rows} selectable />;
      return {
        firstPaint: await untilPainted(
          () => render(table),
          () => find('td'),
        ),
        sort: await untilPainted(
          () => document.querySelectorAll('th button')[1].click(),
          () => find('[aria-sort]'),
        ),
        selectAll: await untilPainted(
          () => find('th input').click(),
          () => find('td input:checked'),
        ),
      };
    }),

  groups: ({ count }) =>
    inApp(async (render) => {
      const rows = orders(count);
      const columns = COLUMNS.map((column) => (column.key === 'total' ? { ...column, total: 'sum' } : column));
      const table = (props) => () => render(<DataTable caption="Orders" {...{ columns, rows }} {...props} />);
      const before = heapUsed();
      return {
        totals: await untilPainted(table(), () => find('tfoot')),
        group: await untilPainted(table({ groupBy: 'status' }), () => find('tbody [aria-expanded=true]')),
        collapse: await untilPainted(
          () => find('tbody [aria-expanded]').click(),
          () => find('tbody [aria-expanded=false]'),
        ),
        heap: heapUsed() - before,
      };
    }),

  combobox: ({ count }) =>
    inApp(async (render) => {
      const options = Array.from({ length: count }, (_, index) => `Part ${index}`);
      flushSync(() => render(<Combobox aria-label="Part" options={options} />));
      return {
        open: await untilPainted(
          () => find('[data-slot=combobox-trigger]').click(),
          () => find('[role=option]'),
        ),
      };
    }),
};
