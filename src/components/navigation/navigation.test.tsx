import { render, screen, within } from '@testing-library/react';
import userEvent from '@testing-library/user-event';
import { Accordion, Breadcrumbs, Button, ButtonGroup, Dialog, Pagination, Tabs, Tooltip } from '../../index';
import { pageList } from './pageList';

const items = [
  { value: 'One', content: 'first' },
  { value: 'Two', content: 'second' },
];

test('Tabs start at the first enabled item, and work by keyboard', async () => {
  render(<Tabs items={[{ value: 'Off', disabled: true }, ...items]} />);
  expect(screen.getByRole('tabpanel', { name: 'One' })).toHaveTextContent('first');
  await userEvent.keyboard('{Tab}{ArrowRight}{Enter}');
  expect(await screen.findByRole('tabpanel', { name: 'Two' })).toHaveTextContent('second');
});

test.each([
  [false, 1],
  [true, 2],
])('an Accordion with multiple=%s has %i open after opening both', async (multiple, count) => {
  render(<Accordion items={items} multiple={multiple} headingLevel={2} />);
  await userEvent.keyboard('{Tab}{Enter}{Tab} ');
  expect(screen.getAllByRole('button', { expanded: true })).toHaveLength(count);
  expect(screen.getAllByRole('heading', { level: 2 })).toHaveLength(2);
});

test('Breadcrumbs link each step and mark the last', () => {
  render(
    <Breadcrumbs
      items={[{ label: 'Home', href: '/' }, { label: 'Docs', render: <a href="/docs" /> }, { label: 'Here' }]}
    />,
  );
  expect(screen.getAllByRole('link').map((link) => link.getAttribute('href'))).toEqual(['/', '/docs']);
  expect(screen.getByText('Here')).toHaveAttribute('aria-current', 'page');
});

test('empty lists and zero pages render no controls', () => {
  const { container } = render(
    <>
      <Tabs items={[]} />
      <Accordion items={[]} />
      <Breadcrumbs items={[]} />
      <Pagination pageCount={0} />
      <Pagination pageCount={NaN} />
    </>,
  );
  expect(container.querySelectorAll('nav, button, [role=tablist]')).toHaveLength(0);
});

describe('Pagination', () => {
  test.each([
    [1, 3, '1 2 3'],
    [4, 20, '1 2 3 4 5 … 20'],
    [5, 20, '1 … 4 5 6 … 20'],
    [17, 20, '1 … 16 17 18 19 20'],
  ])('page %i of %i offers %s', (page, count, expected) => {
    expect(
      pageList(page, count, 1)
        .map((each) => each ?? '…')
        .join(' '),
    ).toBe(expected);
  });

  test('the arrow keeps the focus at the end, and goes no further', async () => {
    const onPageChange = jest.fn();
    render(<Pagination pageCount={2} onPageChange={onPageChange} />);
    screen.getByRole('button', { name: 'Next page' }).focus();
    await userEvent.keyboard('{Enter}{Enter}');
    expect(onPageChange.mock.calls).toEqual([[2]]);
    expect(document.activeElement).toHaveAttribute('aria-disabled', 'true');
  });

  test('a page past the end counts as the last, and pages can be links', () => {
    render(<Pagination pageCount={3} page={9} renderLink={(page) => <a href={`?page=${page}`} />} />);
    expect(screen.getByRole('link', { current: 'page' })).toHaveAttribute('href', '?page=3');
  });
});

test('a ButtonGroup gives defaults to wrapped buttons too, and none to a dialog that one of them opens', async () => {
  render(
    <ButtonGroup role="danger" variant="solid" size="sm">
      <Tooltip content="Hint">
        <Button title="One" />
      </Tooltip>
      <Button title="Two" role="action" />
      <Dialog trigger="Three" title="Title">
        <Button title="Inside" />
      </Dialog>
    </ButtonGroup>,
  );
  for (const name of ['One', 'Three']) expect(screen.getByText(name)).toHaveClass('bg-red-600', 'min-h-8');
  expect(screen.getByText('Two')).toHaveClass('bg-blue-600');
  await userEvent.click(within(screen.getByRole('group')).getByText('Three'));
  expect(await screen.findByText('Inside')).toHaveClass('bg-gray-200', 'min-h-9');
});

test('with keepMounted, a hidden panel keeps what was typed in it', async () => {
  render(<Tabs keepMounted items={[{ value: 'One', content: <input /> }, { value: 'Two' }]} />);
  await userEvent.type(screen.getByRole('textbox'), 'kept');
  await userEvent.click(screen.getByRole('tab', { name: 'Two' }));
  await userEvent.click(screen.getByRole('tab', { name: 'One' }));
  expect(screen.getByRole('textbox')).toHaveValue('kept');
});
