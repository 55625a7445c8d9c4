// Runs in the browser: one grid, each step timed until the right row is painted at its top.
import { createRoot } from 'react-dom/client';
import { orders } from './orders.js';
import { untilPainted } from './painted.js';

export function exposeGrid({ Grid, selectors }) {
  const startsWith = (customer) => () =>
    [...document.querySelectorAll(`${selectors.firstRow} :is(td, [role=gridcell])`)].some(
      ({ textContent }) => textContent === customer,
    );

  async function grid({ count }) {
    const rows = orders(count);
    // Every grid's order of text puts this one first, and only the last row has the searched word.
    rows[count >> 1].customer = 'Aardvark';
    rows[count - 1].customer = 'Zebra crossing';
    const container = document.body.appendChild(document.createElement('div'));
    const root = createRoot(container);
    const show = (search) => () => root.render(<Grid rows={rows} search={search} />);
    const pressHeader = () => document.querySelectorAll(selectors.header)[1].click();

    globalThis.gc();
    const firstPaint = await untilPainted(show(''), startsWith(rows[0].customer));
    const sortText = await untilPainted(pressHeader, startsWith('Aardvark'));
    const search = await untilPainted(show('zebra'), startsWith('Zebra crossing'));
    root.unmount();
    container.remove();
    return { firstPaint, sortText, search };
  }
  globalThis.bench = { grid };
}
