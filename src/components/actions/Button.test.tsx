import { render, screen } from '@testing-library/react';
import userEvent from '@testing-library/user-event';
import { createRef } from 'react';
import { Button, lightTheme, ThemeProvider } from '../../index';
import { LoadingButton } from '../../unstyled';

test('an action button has the light theme’s classes, and title is its label', async () => {
  const onClick = jest.fn();
  render(
    <ThemeProvider theme={lightTheme}>
      <Button title="Login" role="action" onClick={onClick} />
    </ThemeProvider>,
  );
  const button = screen.getByRole('button', { name: 'Login' });
  expect(button).toHaveClass('bg-blue-200', 'hover:bg-blue-300', 'text-blue-800');
  expect(button).toHaveAttribute('type', 'button');
  expect(button).not.toHaveAttribute('title');
  await userEvent.click(button);
  expect(onClick).toHaveBeenCalledTimes(1);
});

test('beside children, title is the tooltip; 0 is a label', () => {
  render(<Button title="Unread">{0}</Button>);
  expect(screen.getByRole('button', { name: '0' })).toHaveAttribute('title', 'Unread');
});

test('an icon with no label is square, and iconOnly takes its name from title', () => {
  render(
    <>
      <Button icon={<svg />} aria-label="Add" />
      <Button iconOnly icon={<svg />} title="Edit" />
    </>,
  );
  for (const name of ['Add', 'Edit']) {
    expect(screen.getByRole('button', { name })).toHaveClass('w-9');
    expect(screen.getByRole('button', { name }).textContent).toBe('');
  }
});

test('render swaps the element and merges its props and ref', () => {
  const [outer, inner] = [createRef<HTMLButtonElement>(), createRef<HTMLAnchorElement>()];
  render(
    <Button ref={outer} render={<a ref={inner} href="/docs" className="own" />}>
      Docs
    </Button>,
  );
  const link = screen.getByRole('link', { name: 'Docs' });
  expect(link).toHaveClass('own', 'inline-flex');
  expect(link).not.toHaveAttribute('type');
  expect([outer.current, inner.current]).toEqual([link, link]);
});

test('a disabled link cannot be followed', async () => {
  const onClick = jest.fn();
  render(
    <Button disabled render={<a href="#away" onClick={onClick} />}>
      Docs
    </Button>,
  );
  await userEvent.click(screen.getByRole('link'));
  expect([onClick.mock.calls, location.hash]).toEqual([[], '']);
  expect(screen.getByRole('link')).toHaveAttribute('aria-disabled', 'true');
});

describe.each([
  ['Button', Button],
  ['LoadingButton', LoadingButton],
])('%s while loading', (_, Subject) => {
  const [onClick, onSubmit] = [jest.fn(), jest.fn((event) => event.preventDefault())];
  const form = (loading: boolean) => (
    <form onSubmit={onSubmit}>
      <input />
      <Subject type="submit" loading={loading} loader={<i>wait</i>} onClick={onClick}>
        Save
      </Subject>
    </form>
  );
  beforeEach(() => jest.clearAllMocks());

  test('keeps its name and focus, and shows the loader', () => {
    const { rerender } = render(form(false));
    screen.getByRole('button').focus();
    rerender(form(true));
    expect(screen.getByRole('button', { name: 'Save', busy: true })).toHaveFocus();
    expect(screen.getByText('wait')).toBeVisible();
  });

  test.each([
    [true, 0],
    [false, 4],
  ])('loading=%s: click, Space, Enter and implicit submit count %i', async (loading, count) => {
    render(form(loading));
    await userEvent.click(screen.getByRole('button'));
    await userEvent.keyboard(' {Enter}');
    await userEvent.type(screen.getByRole('textbox'), '{Enter}');
    expect(onClick).toHaveBeenCalledTimes(count);
    expect(onSubmit).toHaveBeenCalledTimes(count);
  });
});

test.each([
  ['no such state', {}, false],
  ['aria-pressed', { 'aria-pressed': false }, true],
  ['aria-selected', { 'aria-selected': true }, true],
  ['an element that may bring one', { render: <button aria-pressed /> }, true],
])('a button with %s has the classes for being chosen only if it can be', (_, props, has) => {
  const { container } = render(<Button theme={lightTheme} role="action" {...props} />);
  expect(container.firstChild.classList.contains('aria-pressed:bg-blue-600')).toBe(has);
  expect(container.firstChild).toHaveClass('active:bg-blue-600', 'active:text-white');
});
