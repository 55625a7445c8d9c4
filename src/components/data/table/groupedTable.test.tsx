// Groups and column order, together with the table's other options.
import { act, fireEvent, screen } from '@testing-library/react';
import { DataTable, toCsv, type DataTableProps } from 'rolewind';
import { show } from '../../../../tests/support/render';

const rows = ['Ash', 'Elm', 'Fir', 'Oak', 'Yew', 'Box'].map((name, id) => ({
  id,
  name,
  region: ['North', 'South', 'West'][id >> 1],
  size: id % 2 ? 'Tall' : 'Low',
}));
const columns = [{ key: 'name', sortable: true }, { key: 'region', filter: true }, { key: 'size' }];
const table = (props = {}) => <DataTable {...({ rows, columns, groupBy: 'region', ...props } as DataTableProps)} />;
const texts = (selector) => [...document.querySelectorAll(selector)].map(({ textContent }) => textContent);
const lines = () => texts('tbody tr');
const headings = () => texts('thead th');

test('a filter brings its groups to the first page, a sort brings no other back, and all return without it', async () => {
  const { rerender } = show(table({ pageSize: 2, defaultPage: 2 }));
  rerender(table({ pageSize: 2, filters: { region: ['West'] } }));
  expect(lines()).toEqual([expect.stringMatching(/^West/), 'YewWestLow', 'BoxWestTall']);
  await act(async () => fireEvent.click(screen.getByRole('button', { name: 'name' })));
  expect(lines()).toEqual([expect.stringMatching(/^West/), 'BoxWestTall', 'YewWestLow']);
  rerender(table({ filters: {} }));
  expect(lines()).toHaveLength(9);
});

test('the selection stays on its rows when the grouping changes', () => {
  const { rerender } = show(table({ selectable: true }));
  fireEvent.click(screen.getByLabelText('Select Oak'));
  for (const groupBy of ['size', undefined]) {
    rerender(table({ selectable: true, groupBy }));
    expect(texts('tbody tr:has(input:checked)')).toEqual(['OakSouthTall']);
  }
});

test('a column moves past a hidden one, keeps its filter, and a saved order gives the same table', () => {
  const onColumnOrderChange = jest.fn();
  const given = { reorderable: true, hiddenColumns: ['name'], defaultFilters: { region: ['South'] } };
  const all = { ...given, columns: [columns[1], columns[0], columns[2]] };
  const { unmount } = show(table({ ...all, onColumnOrderChange }));
  fireEvent.keyDown(screen.getByLabelText('Move region'), { key: 'ArrowRight' });
  const moved = [headings(), lines().slice(1)];
  expect(moved).toEqual([
    ['size', 'region'],
    ['LowSouth', 'TallSouth'],
  ]);
  unmount();
  show(table({ ...all, columnOrder: onColumnOrderChange.mock.lastCall[0] }));
  expect([headings(), lines().slice(1)]).toEqual(moved);
});

test('CSV keeps small negative numbers and times whole, and a missing field shifts no column', () => {
  const records = [
    { at: new Date(2014, 2, 4, 9, 56, 33), change: -0.04 },
    { change: -2, tag: 'x' },
  ];
  const fields = [{ key: 'tag' }, { key: 'change', format: { maximumFractionDigits: 0 } }, { key: 'at' }];
  expect(toCsv(records, fields, { bom: false })).toBe('tag,change,at\r\n,-0.04,2014-03-04 09:56:33\r\nx,-2,\r\n');
});
