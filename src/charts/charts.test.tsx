import { fireEvent, render, screen, within } from '@testing-library/react';
import userEvent from '@testing-library/user-event';
import { Dialog, lightTheme, ThemeProvider } from 'rolewind';
import { AreaChart, BarChart, DonutChart, LineChart, Sparkline } from 'rolewind/charts';
import { show } from '../../tests/support/render';

const data = [
  { month: '2026-01', paid: 1200.5, lost: 3 },
  { month: '2026-02', paid: null, lost: NaN },
  { month: '2026-03', paid: '900', lost: 0 },
];
const sales = { label: 'Sales', data, x: 'month', series: [{ key: 'paid', label: 'Paid' }, 'lost'] };
const slots = (name) => [...document.querySelectorAll(`[data-slot=${name}]`)];
const texts = (name) => slots(name).map((each) => each.textContent);
const table = () =>
  [...document.querySelectorAll('tr')].map((row) => [...row.cells].map((cell) => cell.textContent).join('|'));
const said = () => texts('chart-status')[0];
const press = (key) => fireEvent.keyDown(screen.getByRole('application'), { key });

test.each([LineChart, AreaChart, BarChart])('a chart has a name and a table, in which a gap is not zero', (Chart) => {
  show(<Chart {...sales} />);
  expect(within(screen.getByRole('figure', { name: 'Sales' })).getByRole('table', { name: 'Sales' })).toBeVisible();
  expect(table()).toEqual([
    '|Paid|lost',
    'January 2026|1,200.5|3',
    'February 2026|No value|No value',
    'March 2026|900|0',
  ]);
  expect(texts('chart-legend-label')).toEqual(['Paid', 'lost']);
});

test('numbers, dates and words are the provider’s', () => {
  const words = { noValue: 'Kein Wert', chartTotal: 'Summe', chartPoints: 'Punkte', noData: 'Keine Daten' };
  const chart = (rows) => <BarChart {...sales} data={rows} stacked format={{ style: 'currency', currency: 'EUR' }} />;
  const { rerender } = show(chart(data), { locale: 'de-DE', words });
  expect(screen.getByRole('application')).toHaveAccessibleName('Punkte');
  press('Home');
  expect(said().replace(/\s/g, ' ')).toBe('Januar 2026: Paid 1.200,50 €, lost 3,00 €, Summe 1.203,50 €');
  expect(table()[2]).toBe('Februar 2026|Kein Wert|Kein Wert');
  expect(texts('chart-tick')).toEqual(expect.arrayContaining(['Mär', '1.000\u00a0€']));
  rerender(chart([]));
  expect(texts('chart-empty')).toEqual(['Keine Daten']);
});

test('keys walk the points, Enter gives the row, and Escape closes the tooltip before a dialog', async () => {
  const [onPointClick, onOpenChange] = [jest.fn(), jest.fn()];
  show(
    <Dialog title="Report" open onOpenChange={onOpenChange}>
      <LineChart {...sales} data={data.toReversed()} onPointClick={onPointClick} />
    </Dialog>,
  );
  await userEvent.click(await screen.findByRole('application'));
  onPointClick.mockClear();
  const after = async (keys) => (await userEvent.keyboard(keys), said());
  expect(await after('{Home}{ArrowLeft}')).toBe('January 2026: Paid 1,200.5, lost 3');
  expect(await after('{ArrowRight}')).toBe('February 2026: Paid No value, lost No value');
  expect(await after('{End}{ArrowDown}{Enter}')).toMatch(/^March/);
  expect(onPointClick.mock.calls).toEqual([[data[2], 0]]);
  await after('{Escape}');
  expect([slots('chart-tooltip'), onOpenChange.mock.calls]).toEqual([[], []]);
  await after('{Escape}');
  expect(onOpenChange).toHaveBeenCalledTimes(1);
});

test('the keys stay on their row while rows come and go, and follow its new value', () => {
  const chart = (days, add = 0) => (
    <LineChart label="Load" x="day" series={['load']} data={days.map((day) => ({ day, load: day * 10 + add }))} />
  );
  const { rerender } = show(chart([1, 2, 3]));
  press('End');
  rerender(chart([2, 3, 4, 5], 1));
  expect(said()).toBe('3: load 31');
  rerender(chart([7]));
  expect(said()).toBe('7: load 70');
  rerender(chart([]));
  expect(slots('chart-tooltip')).toEqual([]);
});

test('a long table comes a page at a time, and every value can be reached', () => {
  const chart = (length) => (
    <LineChart label="Load" x="at" series={['load']} data={Array.from({ length }, (_, at) => ({ at, load: -at }))} />
  );
  const { rerender } = show(chart(250));
  expect(table()).toHaveLength(101);
  for (let turn = 0; turn < 4; turn++) fireEvent.click(screen.getByText('Next page'));
  expect([table()[1], table().at(-1)]).toEqual(['200|-200', '249|-249']);
  fireEvent.click(screen.getByText('Previous page'));
  expect(screen.getByText('Page 2 of 3')).toBeInTheDocument();
  rerender(chart(2));
  expect(table()).toEqual(['|load', '0|0', '1|-1']);
});

test('labels stay text, a field may have any name, and the rows are left as they were', () => {
  const name = '<img src=x onerror=alert(1)>';
  const rows = [1, 2].map((value) => ({ name, 'a.b': value, fill: 'red', height: 'tall' }));
  show(<BarChart label={name} data={rows} x="name" series={[{ key: 'a.b', label: name }]} legend />);
  press('End');
  expect(texts('chart-tooltip')).toEqual([`${name}${name}2`]);
  expect(document.querySelectorAll('[data-slot=chart-series] path')).toHaveLength(2);
  expect([document.querySelector('img, [fill=red]'), Object.isFrozen(rows[0])]).toEqual([null, false]);
});

test('a donut gives slices only to values above zero, and still lists the rest', () => {
  const donut = (sizes) => (
    <DonutChart label="Parts" x="name" series={['size']} data={sizes.map((size, at) => ({ name: 'abcd'[at], size }))} />
  );
  const { rerender } = show(donut([30, -5, null, 10]));
  expect(document.querySelectorAll('[data-slot=chart-series] path')).toHaveLength(2);
  expect([texts('chart-legend-item'), texts('chart-total')]).toEqual([['a30', 'b-5', 'c–', 'd10'], ['35']]);
  press('End');
  expect(said()).toBe('d: size 10 (25%)');
  rerender(donut([0, 0]));
  expect([said(), texts('chart-total')]).toEqual(['b: size 0', ['0']]);
  expect(document.body.textContent + slots('chart-ring')[0].innerHTML).not.toContain('NaN');
});

test('a sparkline reads out a few values, and the course of many', () => {
  const nameOf = (values) =>
    show(<Sparkline label="Load" data={values} />)
      .container.querySelector('[role=img]')
      .getAttribute('aria-label');
  expect([[1, null, 2000], [...Array(20).keys()].map((at) => (at * 7 + 3) % 20), [NaN]].map(nameOf)).toEqual([
    'Load: 1; No value; 2,000',
    'Load: from 3 to 16, lowest 0, highest 19',
    'Load: No data',
  ]);
});

test.each([
  [<LineChart {...sales} x="mnoth" />, 'finds no field "mnoth" for x in its data (did you mean month?)'],
  [<LineChart {...sales} label="" />, 'has no label'],
  [<LineChart {...sales} data={{ rows: [] }} />, 'got an object as its data'],
  [<LineChart {...sales} series="paid" />, 'got "paid" as its series'],
  [<LineChart {...sales} min={5} max={1} />, 'Make min the smaller one'],
  [<LineChart {...sales} curve="smoth" />, 'did you mean smooth?'],
  [<BarChart {...sales} series={[{ key: 'paid', role: 'dangre' }]} />, 'did you mean danger?'],
  [<DonutChart {...sales} />, 'got 2 series'],
  [<Sparkline label="Sales" data={data} />, 'found an object in place of a number'],
])('a mistake is named: %#', (chart, message) => {
  const error = jest.spyOn(console, 'error').mockImplementation(() => {});
  expect(() => render(<ThemeProvider theme={lightTheme}>{chart}</ThemeProvider>)).toThrow(message);
  error.mockRestore();
});

test('a series or a slice keeps its colour while others come, go and change places', () => {
  const colors = () =>
    Object.fromEntries(
      slots('chart-legend-item').map((item) => [
        item.querySelector('[data-slot=chart-legend-label]').textContent,
        item.querySelector('svg').style.getPropertyValue('--rw-series'),
      ]),
    );
  const lines = (names) => (
    <LineChart {...sales} legend data={[{ month: 'x', a: 1, b: 2, c: 3, d: 4 }]} series={names} />
  );
  const ring = (names) => (
    <DonutChart label="Ring" x="name" series={['n']} data={names.map((name) => ({ name, n: 1 }))} />
  );
  for (const chart of [lines, ring]) {
    const { rerender, unmount } = show(chart(['a', 'b', 'c']));
    const { a, b, c } = colors();
    expect(new Set([a, b, c]).size).toBe(3);
    for (const [names, expected] of [
      ['cb', { c, b }],
      ['bca', { a, b, c }],
      ['dbc', { d: a, b, c }],
      ['a', { a }],
    ]) {
      rerender(chart([...names]));
      expect(colors()).toEqual(expected);
    }
    unmount();
  }
});
