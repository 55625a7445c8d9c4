import { act, fireEvent, render, screen, waitFor } from '@testing-library/react';
import userEvent from '@testing-library/user-event';
import { createRef, forwardRef, StrictMode, useEffect, useRef } from 'react';
import * as R from 'rolewind';

const wrapper = ({ children }) => (
  <StrictMode>
    <R.ThemeProvider theme={R.lightTheme}>{children}</R.ThemeProvider>
  </StrictMode>
);
const show = (element) => render(element, { wrapper });
const trigger = () => screen.getByText('Open').closest('[id]');

/** Each overlay from its parts. `extra` is a child that makes it run Base UI's own trigger from the start. */
const composed = (Root, Trigger, Content) => (root, own, extra) => (
  <Root {...root}>
    <Trigger {...own}>Open</Trigger>
    <Content aria-label="Popup" />
    {extra}
  </Root>
);
const PRESSED = [
  ['Dropdown', 'menu', composed(R.Dropdown, R.DropdownTrigger, R.DropdownContent)],
  ['Popover', 'dialog', composed(R.Popover, R.PopoverTrigger, R.PopoverContent)],
  ['Dialog', 'dialog', composed(R.Dialog, R.DialogTrigger, R.DialogContent)],
  ['AlertDialog', 'alertdialog', composed(R.AlertDialog, R.DialogTrigger, R.DialogContent)],
  ['Drawer', 'dialog', composed(R.Drawer, R.DrawerTrigger, R.DrawerContent)],
];

beforeEach(() => jest.spyOn(console, 'error'));
afterEach(() => {
  const { calls } = console.error.mock;
  jest.restoreAllMocks();
  jest.useRealTimers();
  expect(calls).toEqual([]);
});

/** Like a person's press, this lets the popup finish placing itself. */
const settled = () => act(() => new Promise((resolve) => setTimeout(resolve, 20)));

describe.each(PRESSED)('%s', (_, role, overlay) => {
  test.each([
    ['a Button', {}],
    ['a span', { render: <span /> }],
    ['a disabled Button', { disabled: true }],
    ['a disabled span', { disabled: true, render: <span /> }],
  ])("untouched, %s has the attributes that Base UI's trigger gives it", (_, own) => {
    const attributes = (extra) => {
      const { unmount } = show(overlay({}, { id: 'own', ...own }, extra));
      const found = Object.fromEntries([...trigger().attributes].map(({ name, value }) => [name, value]));
      unmount();
      return found;
    };
    expect(attributes()).toEqual(attributes(<i />));
  });

  test('the first click opens it at once, and reaches each handler once', async () => {
    const [onOpenChange, onClick, ref] = [jest.fn(), jest.fn(), createRef()];
    show(overlay({ onOpenChange }, { onClick, ref, id: 'own' }));
    const button = trigger();
    fireEvent.click(button);
    expect(button).toHaveAttribute('aria-controls', screen.getByRole(role).id);
    expect(button).toHaveAttribute('aria-expanded', 'true');
    expect(onOpenChange.mock.calls).toEqual([[true, expect.objectContaining({ trigger: button })]]);
    expect(onClick).toHaveBeenCalledTimes(1);
    expect([ref.current, trigger()]).toEqual([button, button]);
    await settled();
  });

  test('the first key opens it from a span, and Escape brings the focus back to that element', async () => {
    show(overlay({}, { render: <span /> }));
    const span = trigger();
    await userEvent.keyboard('{Tab}{Enter}');
    await screen.findByRole(role);
    await settled();
    await userEvent.keyboard('{Escape}');
    await settled();
    expect(span).toHaveFocus();
  });

  test('a disabled trigger, or a handler that says so, keeps the first click from it', () => {
    const onClick = jest.fn();
    for (const own of [
      { disabled: true, render: <span />, onClick },
      { onClick: (event) => event.preventBaseUIHandler() },
    ]) {
      const { unmount } = show(overlay({}, own));
      fireEvent.click(trigger());
      expect(screen.queryByRole(role)).toBeNull();
      unmount();
    }
    expect(onClick).not.toHaveBeenCalled();
  });

  test('defaultOpen opens it at the start, and at no later time', async () => {
    const { rerender, unmount } = show(overlay({}));
    rerender(overlay({ defaultOpen: true }));
    act(() => trigger().focus());
    expect(screen.queryByRole(role)).toBeNull();
    unmount();

    show(overlay({ defaultOpen: true }));
    await screen.findByRole(role);
    expect(trigger()).toHaveAttribute('aria-expanded', 'true');
    await settled();
  });

  test('the open prop opens one that nobody has touched', async () => {
    const onOpenChange = jest.fn();
    const { rerender } = show(overlay({ open: false, onOpenChange }));
    const button = trigger();
    rerender(overlay({ open: true, onOpenChange }));
    expect(screen.getByRole(role)).toBeInTheDocument();
    await settled();
    expect(button).toHaveAttribute('aria-expanded', 'true');
    expect(onOpenChange).not.toHaveBeenCalled();
  });

  test('a child that comes later shows while it is closed, and the trigger stays the same element', () => {
    const { rerender } = show(overlay({}));
    const button = trigger();
    rerender(overlay({}, {}, <i>Beside</i>));
    expect(screen.getByText('Beside')).toBeInTheDocument();
    expect(trigger()).toBe(button);
  });
});

test('an arrow key opens a menu whose trigger got the focus before the page was live', async () => {
  show(<R.Dropdown label="Open" options={['Edit']} />);
  fireEvent.keyDown(trigger(), { key: 'ArrowDown' });
  await settled();
  expect(screen.getByRole('menuitem')).toHaveFocus();
});

test('a click from an effect opens a dialog, though React cannot render there', async () => {
  function App() {
    const ref = useRef(null);
    useEffect(() => ref.current.click(), []);
    return <R.Dialog title="Hello" trigger={<button ref={ref}>Open</button>} />;
  }
  render(<App />, { wrapper: ({ children }) => <R.ThemeProvider theme={R.lightTheme}>{children}</R.ThemeProvider> });
  await settled();
  expect(screen.getByRole('dialog')).toBeInTheDocument();
});

test("a context menu's first right click replaces the browser's menu, and only the inner one opens", async () => {
  show(
    <R.ContextMenu options={['Outer']}>
      <R.ContextMenu options={['Inner']}>Area</R.ContextMenu>
    </R.ContextMenu>,
  );
  expect(fireEvent.contextMenu(screen.getByText('Area'))).toBe(false);
  await settled();
  expect(screen.getAllByRole('menuitem').map((item) => item.textContent)).toEqual(['Inner']);
});

describe.each([
  ['Tooltip', R.Tooltip],
  ['HoverCard', R.HoverCard],
])('%s', (_, Hint) => {
  const hinted = (child = <button>Open</button>, props = {}) => (
    <Hint content="Hint" {...props}>
      {child}
    </Hint>
  );
  const hover = () => [fireEvent.mouseEnter, fireEvent.mouseMove].forEach((fire) => fire(trigger()));
  const wait = (ms) => act(async () => jest.advanceTimersByTime(ms));

  test('the first hover shows it after its delay, unless the pointer has left', async () => {
    jest.useFakeTimers();
    const { unmount } = show(hinted());
    hover();
    fireEvent.mouseLeave(trigger());
    await wait(1000);
    expect(screen.queryByText('Hint')).toBeNull();
    unmount();

    show(hinted());
    hover();
    await wait(300);
    expect(screen.queryByText('Hint')).toBeNull();
    await wait(300);
    expect(screen.getByText('Hint')).toBeInTheDocument();
  });

  test("its child keeps its own ref, id and handlers, and may be lazy as a Server Component's is", async () => {
    const [ref, onFocus] = [createRef(), jest.fn()];
    const child = (
      <button {...{ ref, onFocus }} id="own">
        Open
      </button>
    );
    const lazyChild = { $$typeof: Symbol.for('react.lazy'), _payload: {}, _init: () => child };
    for (const each of [child, lazyChild]) {
      const { unmount } = show(hinted(each, { delay: 0 }));
      await userEvent.tab();
      await screen.findByText('Hint');
      expect(ref.current).toBe(document.getElementById('own'));
      unmount();
    }
    expect(onFocus).toHaveBeenCalledTimes(2);
  });

  test('autoFocus shows it', async () => {
    show(hinted(<input autoFocus />, { delay: 0 }));
    await settled();
    expect(screen.getByText('Hint')).toBeInTheDocument();
    expect(screen.getByRole('textbox')).toHaveFocus();
  });

  test('it follows a child that makes a new ref in each render, and one that becomes another element', async () => {
    const Child = forwardRef(function Child({ as: Tag, ...props }, ref) {
      return <Tag {...props} ref={(element) => void ref(element)} />;
    });
    const { rerender } = show(hinted(<Child as="button">Open</Child>, { delay: 0 }));
    await userEvent.hover(trigger());
    await screen.findByText('Hint');
    await userEvent.unhover(trigger());
    await waitFor(() => expect(screen.queryByText('Hint')).toBeNull());

    rerender(hinted(<Child as="a">Open</Child>, { delay: 0 }));
    await userEvent.hover(trigger());
    expect(await screen.findByText('Hint')).toBeInTheDocument();
  });
});

test.each([
  [
    'Tooltip',
    <R.Tooltip key="" content="Hint">
      <button>Open</button>
    </R.Tooltip>,
  ],
  [
    'HoverCard',
    <R.HoverCard key="" content="Hint">
      <button>Open</button>
    </R.HoverCard>,
  ],
  ['Dropdown', <R.Dropdown key="" label="Open" options={['Edit']} />],
  [
    'ContextMenu',
    <R.ContextMenu key="" options={['Edit']}>
      Open
    </R.ContextMenu>,
  ],
  ['Dialog', <R.Dialog key="" title="Hello" trigger="Open" />],
  ['Popover', <R.Popover key="" trigger={<R.Button title="Open" />} />],
  ...PRESSED.map(([name, , overlay]) => [`${name} from its parts`, overlay({})]),
])('%s runs none of Base UI until it is touched', (_, overlay) => {
  const { container } = show(overlay);
  const running = () => {
    const root = container[Object.keys(container).find((key) => key.startsWith('__reactContainer'))].stateNode.current;
    const names = (fiber) =>
      fiber ? [fiber.type?.displayName ?? fiber.type?.name, ...names(fiber.child), ...names(fiber.sibling)] : [];
    return names(root).filter((name) => /Root/.test(name));
  };
  expect(running()).toEqual([]);
  fireEvent.touchStart(screen.getByText('Open'), { touches: [] });
  fireEvent.blur(screen.getByText('Open'));
  fireEvent.pointerDown(screen.getByText('Open'));
  expect(running()).not.toEqual([]);
});
