// Every part in every place where people might put it: it works, or the error names it in our words.
import { act, cleanup, render, screen } from '@testing-library/react';
import * as R from '../index';

const PARTS = Object.keys(R).filter((name) =>
  /^(Dropdown|Dialog|Drawer|Popover|Tabs|Accordion|Card|Breadcrumbs)[A-Z]|^Radio$/.test(name),
);

const PLACES = {
  page: (part) => part,
  'a whole Dropdown': (part) => (
    <R.Dropdown label="Menu" open>
      {part}
    </R.Dropdown>
  ),
  'a bare Dropdown': (part) => <R.Dropdown open>{part}</R.Dropdown>,
  'a group': (part) => (
    <R.Dropdown label="Menu" open>
      <R.DropdownGroup>{part}</R.DropdownGroup>
    </R.Dropdown>
  ),
  'a submenu': (part) => (
    <R.Dropdown label="Menu" open>
      <R.DropdownSubmenu>{part}</R.DropdownSubmenu>
    </R.Dropdown>
  ),
  ...Object.fromEntries(
    ['Dialog', 'AlertDialog', 'Drawer', 'Popover'].flatMap((name) => {
      const Root = R[name];
      return [
        [
          `a whole ${name}`,
          (part) => (
            <Root title="Title" open>
              {part}
            </Root>
          ),
        ],
        [`a bare ${name}`, (part) => <Root open>{part}</Root>],
      ];
    }),
  ),
  Tabs: (part) => <R.Tabs>{part}</R.Tabs>,
  TabsList: (part) => (
    <R.Tabs>
      <R.TabsList>{part}</R.TabsList>
    </R.Tabs>
  ),
  Accordion: (part) => <R.Accordion>{part}</R.Accordion>,
};

async function errorOf(element) {
  cleanup();
  try {
    await act(async () => void render(<R.ThemeProvider theme={R.lightTheme}>{element}</R.ThemeProvider>));
  } catch (error) {
    return ((error as AggregateError).errors?.[0] ?? error).message;
  }
}

let logged: jest.SpyInstance;
beforeEach(() => (logged = jest.spyOn(console, 'error').mockImplementation(() => undefined)));
afterEach(() => logged.mockRestore());

test('the error says where the part belongs, and a panel inside a panel is named too', async () => {
  expect(await errorOf(PLACES['a whole Dropdown'](<R.DropdownRadioItem value="a" />))).toBe(
    'Rolewind: <DropdownRadioItem> belongs in <DropdownRadioGroup>.',
  );
  await errorOf(
    <R.Drawer title="Title" open>
      <R.Dialog title="Inner" open />
    </R.Drawer>,
  );
  expect(logged.mock.calls.join()).not.toContain('another panel');
  await errorOf(
    <R.Dialog title="Title" open>
      <R.DialogContent />
    </R.Dialog>,
  );
  expect(logged).toHaveBeenCalledWith(expect.stringContaining('<DialogContent> stands directly in another panel'));
});

test.each(Object.entries(PLACES))('each part in %s', async (_, place) => {
  const unexplained: string[] = [];
  for (const name of PARTS) {
    const Part = R[name];
    const message = await errorOf(place(<Part value="a" />));
    if (message && !message.startsWith(`Rolewind: <${name}> `)) unexplained.push(`${name}: ${message}`);
  }
  expect(unexplained).toEqual([]);
});

test('a label names its group, and is plain text without one', async () => {
  await errorOf(
    <R.Dropdown label="Account" open>
      <R.DropdownLabel>Team</R.DropdownLabel>
      <R.DropdownGroup>
        <R.DropdownLabel>Files</R.DropdownLabel>
      </R.DropdownGroup>
    </R.Dropdown>,
  );
  expect(screen.getByText('Team')).not.toHaveAttribute('aria-hidden');
  expect(screen.getByRole('group')).toHaveAccessibleName('Files');
  expect(logged).not.toHaveBeenCalled();
});
