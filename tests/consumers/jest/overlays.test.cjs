const { render, screen } = require('@testing-library/react');
const { userEvent } = require('@testing-library/user-event');
const { createElement: h, useState } = require('react');
const { darkTheme, Dialog, Dropdown, lightTheme, ThemeProvider } = require('rolewind');

function App() {
  const [open, setOpen] = useState(false);
  return h(
    ThemeProvider,
    { theme: lightTheme, darkTheme },
    h(Dropdown, { label: 'Options', options: ['Rename'], onOptionSelect: () => setOpen(true) }),
    h(Dialog, { title: 'Rename', open, onOpenChange: setOpen }),
  );
}

test('a menu opens a dialog, silently', async () => {
  const logs = ['error', 'warn'].map((level) => jest.spyOn(console, level));
  render(h(App));
  await userEvent.click(screen.getByRole('button', { name: 'Options' }));
  await userEvent.click(await screen.findByRole('menuitem'));
  expect(await screen.findByRole('dialog', { name: 'Rename' })).toBeTruthy();
  expect(logs.flatMap((log) => log.mock.calls)).toEqual([]);
});
