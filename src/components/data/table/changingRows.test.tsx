import { act, fireEvent, screen, waitFor } from '@testing-library/react';
import userEvent from '@testing-library/user-event';
import { useState } from 'react';
import { DataTable, DescriptionList, Input, Pagination, Table } from 'rolewind';
import { show } from '../../../../tests/support/render';

const columns = [{ key: 'name', header: 'Name', sortable: true }];
const named = (...names) => names.map((name, at) => ({ id: at + 1, name }));
const cells = () => [...document.querySelectorAll('tbody td:not([data-control-cell])')].map((each) => each.textContent);
const press = (name, role = 'button') => userEvent.click(screen.getByRole(role, { name }));

afterEach(() => jest.restoreAllMocks());

describe('the selection', () => {
  test('follows a row that has no key, and a warning names rowKey', async () => {
    const [warn, bulkActions] = [jest.spyOn(console, 'warn').mockImplementation(() => {}), jest.fn()];
    const table = (...names) => (
      <DataTable {...{ columns, bulkActions }} rows={names.map((name) => ({ _id: name, name }))} />
    );
    const { rerender } = show(table('Ada', 'Bo'));
    await press('Select Bo', 'checkbox');
    rerender(table('New', 'Ada', 'Bo'));
    expect(bulkActions.mock.calls.map(([rows]) => rows[0].name)).not.toContain('Ada');
    expect(screen.getByLabelText('Select Bo')).toBeChecked();
    expect(warn.mock.calls).toEqual([[expect.stringContaining('rowKey')]]);
  });

  test('keeps a key whose row the app has filtered out', async () => {
    const onSelectedChange = jest.fn();
    show(<DataTable {...{ columns, onSelectedChange }} rows={named('Ada', 'Bo', 'Cy').slice(1)} selected={[1]} />);
    await press('Select Cy', 'checkbox');
    expect(onSelectedChange.mock.calls).toEqual([[[1, 3]]]);
  });
});

describe.each([
  ['Table', Table],
  ['DataTable', DataTable],
])('%s', (_, Kind) => {
  test('leaves no row behind where two have one key', () => {
    const twins = ['Cy', 'Ada', 'Bo'].map((name) => ({ id: name === 'Bo' ? 2 : 1, name }));
    const { rerender } = show(<Kind columns={columns} rows={twins} />);
    rerender(<Kind columns={columns} rows={twins.slice(2)} />);
    expect(cells()).toEqual(['Bo']);
  });

  test("keeps what is typed in a keyless row's input with that row", async () => {
    const notes = [{ key: 'name', cell: ({ name }) => <Input aria-label={name} /> }];
    const table = (...names) => <Kind columns={notes} rows={names.map((name) => ({ name }))} />;
    const { rerender } = show(table('Ada', 'Bo'));
    await userEvent.type(screen.getByLabelText('Bo'), 'owes');
    rerender(table('New', 'Ada', 'Bo'));
    await userEvent.keyboard(' 5');
    expect(screen.getByLabelText('Bo')).toHaveValue('owes 5');
  });

  test('shows booleans, lists and dates, on the calendar of the date fields', () => {
    const row = { a: true, b: false, c: [1, 2], d: new Date(2026, 2, 4), e: 0, f: new Date(NaN), g: 5n };
    show(<Kind columns={Object.keys(row).map((key) => ({ key }))} rows={[row]} />, { locale: 'th-TH' });
    expect(cells()).toEqual(['Yes', 'No', '1, 2', expect.stringMatching(/^4 .+ 2026$/), '0', '', '5']);
  });

  test.each(['keyed', 'keyless'])('holds a %s row in its place while it is edited', async (kind) => {
    function App() {
      const [rows, setRows] = useState(
        ['Ash', 'Bay', 'Cork'].map((name) => ({ name, id: kind === 'keyed' ? name : undefined })),
      );
      const cell = (row) => (
        <Input
          value={row.name}
          onChange={({ target }) => setRows(rows.map((each) => (each === row ? { ...row, name: target.value } : each)))}
        />
      );
      const paging = Kind === DataTable ? { pageSize: 2 } : {};
      return (
        <Kind
          rows={rows}
          columns={[{ key: 'name', cell }]}
          defaultSort={{ key: 'name', direction: 'ascending' }}
          {...paging}
        />
      );
    }
    show(<App />);
    const firstTwo = () =>
      screen
        .getAllByRole<HTMLInputElement>('textbox')
        .map(({ value }) => value)
        .slice(0, 2);
    await userEvent.tripleClick(screen.getByDisplayValue('Ash'));
    await userEvent.keyboard('Zinc');
    expect(firstTwo()).toEqual(['Zinc', 'Bay']);
    await userEvent.click(document.body);
    await waitFor(() => expect(firstTwo()).toEqual(['Bay', 'Cork']));
  });
});

test('a description list shows values as a table does', () => {
  show(<DescriptionList items={[false, [1, 2], 0, null].map((value) => ({ label: 'Fact', value }))} />);
  expect(screen.getAllByRole('definition').map((each) => each.textContent)).toEqual(['No', '1, 2', '0', '–']);
});

describe("a server's pages", () => {
  test.each([2, 0])('when the last loses its only row and the count is %i, the one before is asked for', (rowCount) => {
    const onQueryChange = jest.fn();
    const table = (props) => <DataTable {...{ columns, onQueryChange }} pageSize={2} page={2} {...props} />;
    const { rerender } = show(table({ rows: named('Cy'), rowCount: 3 }));
    rerender(table({ rows: [], rowCount }));
    rerender(table({ rows: [], rowCount }));
    expect(onQueryChange.mock.calls).toEqual([[expect.objectContaining({ page: 1 })]]);
  });

  test('a page from the address is not given up before its rows come', () => {
    const onPageChange = jest.fn();
    const table = (props) => <DataTable {...{ columns, onPageChange }} pageSize={2} page={3} {...props} />;
    const { rerender } = show(table({ rows: [], rowCount: 0 }));
    rerender(table({ rows: named('Eve'), rowCount: 5 }));
    expect([cells(), onPageChange.mock.calls]).toEqual([['Eve'], []]);
  });

  test('"Next page" keeps the focus while there are no rows', async () => {
    const table = (props) => <DataTable columns={columns} pageSize={2} {...props} />;
    const { rerender } = show(table({ rows: named('Ada', 'Bo'), rowCount: 6 }));
    await press('Next page');
    for (const props of [{ loading: true, rowCount: 0 }, { loading: true }, { rows: named('Cy'), rowCount: 6 }]) {
      rerender(table(props));
      expect(screen.getByLabelText('Next page')).toHaveFocus();
    }
    expect(screen.getByLabelText('Page 2')).toHaveAttribute('aria-current');
  });
});

describe('Pagination', () => {
  test('keeps the focus when its link reaches the end, and when its count goes and comes back', async () => {
    const pages = (props) => <Pagination renderLink={(page) => <a href={`#${page}`} />} {...props} />;
    const { rerender } = show(pages({ pageCount: 2 }));
    await press('Next page', 'link');
    expect(screen.getByLabelText('Next page')).toHaveFocus();
    rerender(pages({ pageCount: 0 }));
    rerender(pages({ pageCount: 3 }));
    expect(screen.getByLabelText('Next page')).toHaveFocus();
  });

  test('asks for the last page when the app is past it', async () => {
    const onPageChange = jest.fn();
    show(<Pagination pageCount={2} page={3} onPageChange={onPageChange} />);
    await press('Page 2');
    expect(onPageChange.mock.calls).toEqual([[2]]);
  });
});

describe('a search or filter that the app gives back late', () => {
  test.each([
    ['searchbox', (text) => ({ search: text })],
    ['textbox', (text) => ({ filters: { name: [text] } })],
  ])('keeps the keys and the caret of its %s', async (role, state) => {
    const table = (text) => <DataTable columns={[{ key: 'name', filter: 'text' }]} rows={[]} {...state(text)} />;
    const { rerender } = show(table('ab'));
    const input = screen.getByRole(role);
    await userEvent.type(input, 'xy', { initialSelectionStart: 0 });
    rerender(table('xab'));
    expect(input).toHaveValue('xyab');
    rerender(table('xyab'));
    rerender(table('from the back button'));
    expect(input).toHaveValue('from the back button');
  });
});

describe('a filter of many values', () => {
  const table = (count, props = {}) => (
    <DataTable
      columns={[{ key: 'name', header: 'Name', filter: true }]}
      rows={named(...Array.from({ length: count }, (_, at) => `P${at + 1}`))}
      pageSize={12}
      {...props}
    />
  );

  test('stays a menu when the 51st arrives, whether it is open or has a tick', async () => {
    const { rerender } = show(table(50));
    await press('Filter by Name');
    const first = await screen.findByText('P1', { selector: '[role=menuitemcheckbox], [role=menuitemcheckbox] *' });
    rerender(table(51));
    fireEvent.click(first);
    await userEvent.keyboard('{Escape}');
    await act(async () => screen.getByRole('searchbox').focus());
    rerender(table(52));
    expect(cells()).toEqual(['P1']);
  });

  test('is a menu for several values from the address, which a text box could not show', () => {
    show(table(60, { defaultFilters: { name: ['P1', 'P2'] } }));
    expect(cells()).toEqual(['P1', 'P2']);
  });
});

test('a column whose first value is missing is searched and filtered, also by 0 and false', async () => {
  const rows = [null, 0, false, 'Oslo'].map((name, id) => ({ id, name }));
  const table = (props) => <DataTable columns={[{ key: 'name', filter: true }]} rows={rows} {...props} />;
  const { rerender } = show(table({ filters: { name: ['0', 'false'] } }));
  expect(cells()).toEqual(['0', 'No']);
  rerender(table({ filters: null, search: 'oslo' }));
  await waitFor(() => expect(cells()).toEqual(['Oslo']));
});
