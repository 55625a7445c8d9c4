// Runs in the browser: a chart of two series by day, each step timed until it is painted.
import { createRoot } from 'react-dom/client';
import { Provider } from './kits/rolewind/button.jsx';
import { painted, untilPainted } from './painted.js';

const sales = (count, phase) =>
  Array.from({ length: count }, (_, day) => ({
    day: new Date(Date.UTC(2000, 0, 1 + day)).toISOString().slice(0, 10),
    paid: Math.round(500 + 300 * Math.sin(day / 50 + phase) + ((day * 37) % 60)),
    lost: Math.round(120 + 80 * Math.cos(day / 70 + phase) + ((day * 53) % 30)),
  }));

const find = (selector) => document.querySelector(selector);
const outline = () =>
  find('.recharts-line-curve, .recharts-bar-rectangle path, [data-slot=chart-series] > path')?.getAttribute('d');

function pointAtChart() {
  const { x, y, width, height } = find('.recharts-wrapper').getBoundingClientRect();
  const place = { bubbles: true, clientX: x + width / 2, clientY: y + height / 2 };
  for (const type of ['pointermove', 'mousemove'])
    find('.recharts-wrapper').dispatchEvent(new PointerEvent(type, place));
}

export function exposeCharts(charts) {
  globalThis.bench = {
    async chart({ count, variant }) {
      const Chart = charts[variant];
      const container = document.body.appendChild(document.createElement('div'));
      const root = createRoot(container);
      const draw = (data) => () =>
        root.render(
          <Provider>
            <Chart data={data} />
          </Provider>,
        );

      const firstPaint = await untilPainted(draw(sales(count, 0)), outline);
      // Recharts draws again once it has measured its legend.
      await painted();
      const before = outline();
      const newData = await untilPainted(draw(sales(count, 1)), () => outline() && outline() !== before);
      const tooltip = await untilPainted(pointAtChart, () =>
        find('[data-slot=chart-tooltip], .recharts-tooltip-item-value'),
      );
      root.unmount();
      container.remove();
      return { firstPaint, newData, tooltip };
    },
  };
}
