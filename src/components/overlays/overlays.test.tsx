import { act, render, renderHook, screen, waitFor } from '@testing-library/react';
import userEvent from '@testing-library/user-event';
import {
  AlertDialog,
  Button,
  Dialog,
  Drawer,
  lightTheme,
  Popover,
  ThemeProvider,
  Toaster,
  Tooltip,
  useToast,
} from '../../index';

const gone = (role: string) => waitFor(() => expect(screen.queryByRole(role)).toBeNull());
const press = (name: string) => userEvent.click(screen.getByRole('button', { name }));

test.each([
  ['Dialog', Dialog, 'dialog'],
  ['AlertDialog', AlertDialog, 'alertdialog'],
  ['Drawer', Drawer, 'dialog'],
  ['Popover', Popover, 'dialog'],
])('%s opens by keyboard with a name and description, and Escape gives the focus back', async (_, Overlay, role) => {
  render(
    <Overlay trigger={<Button title="Open" />} title="Title" description="Text">
      <input />
    </Overlay>,
  );
  await userEvent.keyboard('{Tab}{Enter}');
  const overlay = await screen.findByRole(role, { name: 'Title', description: 'Text' });
  await waitFor(() => expect(overlay).toContainElement(document.activeElement as HTMLElement));
  await userEvent.keyboard('{Escape}');
  await gone(role);
  expect(screen.getByRole('button', { name: 'Open' })).toHaveFocus();
});

test('built-in words can be translated, and an inner provider inherits them', async () => {
  render(
    <ThemeProvider theme={lightTheme} words={{ close: 'Fermer' }}>
      <ThemeProvider theme={lightTheme}>
        <Dialog title="Titre" defaultOpen />
      </ThemeProvider>
    </ThemeProvider>,
  );
  await press('Fermer');
  await gone('dialog');
});

test('an AlertDialog waits for its confirm handler, which runs once', async () => {
  let finish;
  const onConfirm = jest.fn(() => new Promise((resolve) => (finish = resolve)));
  render(<AlertDialog title="Delete?" defaultOpen onConfirm={onConfirm} />);
  await press('Confirm');
  await press('Confirm');
  expect(screen.getByRole('button', { busy: true })).toHaveTextContent('Confirm');
  await act(async () => finish());
  await gone('alertdialog');
  expect(onConfirm).toHaveBeenCalledTimes(1);
});

test('a Tooltip shows on keyboard focus, describes its child, and hides on Escape', async () => {
  render(
    <Tooltip content="Adds a row">
      <Button title="Add" />
    </Tooltip>,
  );
  await userEvent.tab();
  await screen.findByRole('tooltip');
  expect(screen.getByRole('button')).toHaveAccessibleDescription('Adds a row');
  await userEvent.keyboard('{Escape}');
  await gone('tooltip');
});

describe('toasts', () => {
  const toasts = () => renderHook(useToast).result.current;

  test('one shown before the Toaster mounts appears; the same id replaces it; its action closes it', async () => {
    const [toast, onClick] = [toasts(), jest.fn()];
    const id = toast.show({ title: 'Saving', description: 'One moment' });
    render(<Toaster />);
    await screen.findByText('Saving');
    act(() => void toast.show({ id, title: 'Saved', action: { label: 'Undo', onClick } }));
    expect(screen.getByRole('dialog')).toHaveTextContent(/^SavedUndo$/);
    await press('Undo');
    await gone('dialog');
    expect(onClick).toHaveBeenCalledTimes(1);
  });

  test('one goes after its timeout, and dismiss closes one that stays', async () => {
    const toast = toasts();
    render(<Toaster timeout={20} />);
    act(() => void [toast.show('Brief'), toast.show({ title: 'Lasting', timeout: 0 })]);
    await waitFor(() => expect(screen.getAllByRole('dialog')).toHaveLength(1));
    act(() => toast.dismiss());
    await gone('dialog');
  });

  test('with no Toaster, the console says what to add', () => {
    jest.useFakeTimers();
    const error = jest.spyOn(console, 'error').mockImplementation(() => undefined);
    toasts().show('Lost');
    jest.runAllTimers();
    expect(error).toHaveBeenCalledWith(expect.stringContaining('<Toaster />'));
    jest.useRealTimers();
    error.mockRestore();
  });
});
