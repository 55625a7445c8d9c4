import { createThemes } from 'rolewind';
import { withRolewind } from 'rolewind/storybook';

const menuOf = (themes) => withRolewind({}, { themes }).globalTypes.theme.toolbar.items.map(({ value }) => value);

test('themes come from a list, a module or a pair, and a menu has only what can work', () => {
  const acme = createThemes({ name: 'acme', action: 'teal' });
  expect(menuOf({ acme, helper: () => {} })).toEqual(['acme', 'acme-dark', 'follow-mode', 'side-by-side']);
  expect(menuOf([acme.dark])).toEqual(['acme-dark']);
});

test('a slip names its fix', () => {
  expect(() => withRolewind({ themes: [] })).toThrow(/withRolewind\(\{\}, \{ themes \}\)/);
  expect(() => withRolewind({}, { themes: {} })).toThrow(/no theme in it/);
});
