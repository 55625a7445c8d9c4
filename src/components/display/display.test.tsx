import { render, screen } from '@testing-library/react';
import userEvent from '@testing-library/user-event';
import { Alert, Avatar, lightTheme, Progress, Separator, Skeleton, Spinner, Table, ThemeProvider } from '../../index';

test('an Alert interrupts only for danger and warning, and can be closed', async () => {
  const onClose = jest.fn();
  render(
    <>
      <Alert role="danger" title="Failed" onClose={onClose} />
      <Alert role="success" title="Saved" />
    </>,
  );
  expect([screen.getByRole('alert').textContent, screen.getByRole('status').textContent]).toEqual(['Failed', 'Saved']);
  await userEvent.click(screen.getByRole('button', { name: 'Close' }));
  expect(onClose.mock.calls).toEqual([[]]);
});

test.each([
  ['Design Team', 'DT'],
  ['  support  ', 'S'],
  ['équipe de (nuit)', 'ÉN'],
  ['🙂 𠮷田', '𠮷'],
])('the Avatar of %j shows %s', (name, initials) => {
  render(<Avatar name={name} />);
  expect(screen.getByRole('img').textContent).toBe(initials);
});

test.each([
  [30, '30'],
  [250, '200'],
  [-5, '0'],
  [NaN, null],
  [undefined, null],
])('Progress at %s of 200 reports %s', (value, now) => {
  render(<Progress label="Upload" value={value} max={200} />);
  expect(screen.getByRole('progressbar', { name: 'Upload' }).getAttribute('aria-valuenow')).toBe(now);
});

test('a Spinner is announced, a Skeleton is not, and a Separator has its orientation', () => {
  render(
    <>
      <Spinner />
      <Skeleton>
        <button />
      </Skeleton>
      <Separator orientation="vertical" />
    </>,
  );
  expect(screen.getByRole('status', { name: 'Loading' })).toBeInTheDocument();
  expect(screen.queryByRole('button')).toBeNull();
  expect(screen.getByRole('separator')).toHaveAttribute('aria-orientation', 'vertical');
});

describe('Table', () => {
  const rows = [
    { name: 'v10', size: 2 },
    { name: null, size: 30 },
    { name: 'v9', size: 4 },
  ];
  const columns = [
    { key: 'name', sortable: true },
    { key: 'size', sortable: true },
  ];
  const sizes = () =>
    screen
      .getAllByRole('row')
      .slice(1)
      .map((row) => row.lastChild!.textContent)
      .join();
  const sorts = () => screen.getAllByRole('columnheader').map((header) => header.getAttribute('aria-sort'));

  test('it sorts text naturally with empty values last, and says so with aria-sort', async () => {
    render(<Table caption="Files" rows={rows} columns={columns} />);
    await userEvent.click(screen.getByRole('button', { name: 'name' }));
    expect([sizes(), sorts()]).toEqual(['4,2,30', ['ascending', null]]);
    await userEvent.keyboard('{Enter}');
    expect([sizes(), sorts()]).toEqual(['2,4,30', ['descending', null]]);
    await userEvent.keyboard('{Tab}{Enter}{Enter}');
    expect([sizes(), sorts()]).toEqual(['30,4,2', [null, 'descending']]);
  });

  test('a controlled sort leaves the order to the app', async () => {
    const onSortChange = jest.fn();
    render(
      <Table
        rows={rows}
        columns={columns}
        sort={{ key: 'size', direction: 'ascending' }}
        onSortChange={onSortChange}
      />,
    );
    await userEvent.click(screen.getByRole('button', { name: 'size' }));
    expect([sizes(), onSortChange.mock.calls]).toEqual(['2,30,4', [[{ key: 'size', direction: 'descending' }]]]);
  });

  test('with no rows it says so', () => {
    render(<Table caption="Files" rows={[]} columns={columns} />);
    expect(screen.getByRole('table', { name: 'Files' })).toHaveTextContent('Nothing to show');
  });
});

test('a table shows a Date in the provider’s locale', () => {
  render(
    <ThemeProvider theme={lightTheme} locale="de-DE">
      <Table columns={[{ key: 'day' }]} rows={[{ day: new Date(2026, 2, 5) }, { day: new Date(NaN) }]} />
    </ThemeProvider>,
  );
  expect(screen.getAllByRole('cell').map((cell) => cell.textContent)).toEqual(['05.03.2026', '']);
});
