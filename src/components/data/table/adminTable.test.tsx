import { act, fireEvent, screen, waitFor } from '@testing-library/react';
import { DataTable, type DataTableProps } from 'rolewind';
import { show } from '../../../../tests/support/render';

const rows = Array.from({ length: 34 }, (_, id) => ({
  id,
  name: `Row ${id}`,
  kind: ['b', 'a', null][id % 3],
  price: 0.1,
}));
const columns = [
  { key: 'name', sortable: true },
  {
    key: 'kind',
    filter: [
      { value: 'a', label: <b>Apples</b>, icon: <svg data-testid="icon" /> },
      { value: 'b', label: 'Beans' },
    ],
  },
  { key: 'price', filter: 'range', total: 'sum' },
];
const table = (props = {}) => <DataTable {...({ rows, columns, pageSize: 10, ...props } as DataTableProps)} />;
const texts = (selector) => [...document.querySelectorAll(selector)].map(({ textContent }) => textContent);
const press = (label) => act(async () => fireEvent.click(screen.queryByLabelText(label) ?? screen.getByText(label)));
const count = () => texts('[data-slot=data-table-count]')[0];
const headings = () => texts('[data-slot=data-table-heading]');

test('an open filter has icons and counts that follow the rows, and its chip has the label', async () => {
  const { rerender } = show(table({ filters: { kind: ['a'], price: ['0', ''] }, searchPlaceholder: 'Find' }));
  expect(texts('[data-slot=chip-label]')).toEqual(['kind: Apples', 'price: from 0']);
  await press('Filter by kind');
  expect([texts('[role=menuitemcheckbox]'), screen.getAllByTestId('icon').length]).toEqual([
    ['Apples11', 'Beans12'],
    2,
  ]);
  expect(screen.getByPlaceholderText('Find')).toBeInTheDocument();
  rerender(table({ rows: rows.slice(0, 1) }));
  expect(texts('[role=menuitemcheckbox]')).toEqual(['Apples0', 'Beans1']);
});

test("a server's counts and totals show, and without them none is made up from one page", async () => {
  const served = {
    rows: rows.slice(0, 2),
    rowCount: 34,
    groupBy: 'kind',
    columns: columns.map((each) => ({ ...each, filter: true })),
  };
  const { rerender } = show(table(served));
  await press('Filter by kind');
  expect([texts('[role=menuitemcheckbox]'), texts('tfoot'), headings()]).toEqual([['a', 'b'], [], ['b ', 'a ']]);
  const groupTotals = { b: { count: 7, totals: { price: 9 } } };
  rerender(table({ ...served, groupTotals, filterCounts: { kind: { a: 5, z: 1200 } }, totals: { price: '1234.50' } }));
  expect([texts('[role=menuitemcheckbox]'), texts('tfoot'), headings()]).toEqual([
    ['a5', 'b0', 'z1,200'],
    ['Total1,234.5'],
    ['b 79', 'a '],
  ]);
});

test('another page size keeps the first row in view, is told once, and gives way to a new one from the app', async () => {
  const onQueryChange = jest.fn();
  const props = { pageSize: undefined, pageSizes: [10, 25], onQueryChange };
  const { rerender } = show(table(props));
  await press('Last page');
  fireEvent.change(screen.getByLabelText('Rows per page'), { target: { value: '25' } });
  expect([count(), onQueryChange.mock.calls.map(([{ page, pageSize }]) => [page, pageSize])]).toEqual([
    '26–34 of 34',
    [
      [4, 10],
      [2, 25],
    ],
  ]);
  await press('First page');
  rerender(table({ ...props, pageSize: 5 }));
  expect([count(), texts('option')]).toEqual(['1–5 of 34', ['5', '10', '25']]);
});

test('a page size that is no count of rows is refused by name', () => {
  const error = jest.spyOn(console, 'error').mockImplementation(() => {});
  expect(() => show(table({ pageSizes: [10, 0] }))).toThrow('pageSizes is [10, 0]');
  error.mockRestore();
});

test('a page past the end is corrected, but not one that the next search has', () => {
  const onPageChange = jest.fn();
  const { rerender } = show(table({ search: '33', page: 1, onPageChange }));
  rerender(table({ search: '', page: 3, onPageChange }));
  rerender(table({ search: '', page: 99, onPageChange }));
  expect([count(), onPageChange.mock.calls]).toEqual(['31–34 of 34', [[4]]]);
});

describe('the bar of a selection', () => {
  const bar = () => texts('[data-slot=data-table-bulk]')[0];

  test('says how many rows are out of sight', async () => {
    show(table({ bulkActions: () => null }));
    await press('Select all');
    expect(bar()).toBe('34 selected24 not shown');
  });

  test('offers all that match after a page, and keeps the focus', async () => {
    show(table({ selectAll: 'page', selectable: ({ id }) => id !== 33 }));
    await press('Select this page');
    expect(count()).toContain('10 selected');
    act(() => screen.getByText('Select all 33').focus());
    await press('Select all 33');
    expect([bar(), document.activeElement]).toEqual([
      '33 selected23 not shown',
      screen.getByLabelText('Clear selection'),
    ]);
  });

  test("gets a server's other rows, but not once the search has changed, and says when they fail", async () => {
    const [answers, bulkActions] = [[] as Record<string, (value: unknown) => void>[], jest.fn()];
    const loadMatching = () => new Promise((resolve, reject) => answers.push({ resolve, reject }));
    const served = (search) =>
      table({ rows: rows.slice(0, 10), rowCount: 34, selectAll: 'page', search, loadMatching, bulkActions });
    const error = jest.spyOn(console, 'error').mockImplementation(() => {});
    const { rerender } = show(served(''));
    await press('Select this page');
    await press('Select all 34');
    rerender(served('row'));
    await act(async () => answers[0].resolve(rows));
    await press('Select all 34');
    await act(async () => answers[1].reject(new Error('Offline')));
    expect(count()).toBe('1–10 of 34 · 10 selectedThe rows did not load');
    await press('Select all 34');
    await act(async () => answers[2].resolve(rows));
    expect([bulkActions.mock.lastCall[0].length, error.mock.calls.length]).toEqual([34, 1]);
    error.mockRestore();
  });
});

test('groups have the counts and totals of all their matching rows, and a closed one takes the room of one row', async () => {
  const { rerender } = show(table({ groupBy: 'kind', defaultPage: 2, selectable: true }));
  expect([headings(), texts('tfoot'), count()]).toEqual([['Apples 111.1', 'Beans 121.2'], ['Total3.4'], '11–20 of 34']);
  await press('Apples');
  expect([headings(), count()]).toEqual([['Apples 111.1', 'Beans 121.2'], '1–20 of 34']);
  await press('Select Beans');
  await press('Next page');
  expect([headings(), count()]).toEqual([['Beans 121.2', 'None 111.1'], '21–30 of 34 · 12 selected']);
  rerender(table({ groupBy: 'kind', search: '33' }));
  await waitFor(() => expect([headings(), texts('tfoot')]).toEqual([['Beans 10.1'], ['Total0.1']]));
});

test('a saved order outlasts hidden, new and lost columns, and a move disturbs no other column', () => {
  const onColumnOrderChange = jest.fn();
  const props = {
    reorderable: true,
    onColumnOrderChange,
    defaultColumnOrder: ['c', 'gone', 'b', 'a'],
    hiddenColumns: ['b'],
  };
  const withKeys = (keys) => table({ ...props, columns: [...keys].map((key) => ({ key })) });
  const { rerender } = show(withKeys('abc'));
  fireEvent.keyDown(screen.getByLabelText('Move c'), { key: 'ArrowRight' });
  expect([onColumnOrderChange.mock.calls, texts('th')]).toEqual([[[['b', 'a', 'c']]], ['a', 'c']]);
  expect(screen.getByText('c is column 2 of 2')).toBeInTheDocument();
  rerender(withKeys('axbc'));
  expect(texts('th')).toEqual(['a', 'x', 'c']);
});
