import { createThemes } from 'rolewind';
import { ar, pt, zhHant } from 'rolewind/locales';
import { withRolewind } from 'rolewind/storybook';

const menuOf = (themes) => withRolewind({}, { themes }).globalTypes.theme.toolbar.items.map(({ value }) => value);

test('themes come from a list, a module or a pair, and a menu has only what can work', () => {
  const acme = createThemes({ name: 'acme', action: 'teal' });
  expect(menuOf({ acme, helper: () => {} })).toEqual(['acme', 'acme-dark', 'follow-mode', 'side-by-side']);
  expect(menuOf([acme.dark])).toEqual(['acme-dark']);
});

test('there is a language menu only for the languages that are given', () => {
  const languagesOf = (options) => withRolewind({}, options).globalTypes.language?.toolbar.items;
  expect(languagesOf({})).toBeUndefined();
  const items = languagesOf({ languages: { ar, zhHant, 'pt-BR': pt } });
  expect(items.map(({ value }) => value)).toEqual(['default', 'ar', 'zh-Hant', 'pt-BR']);
  expect(items.slice(0, 2).map(({ title }) => title)).toEqual(['English', 'Arabic · العربية']);
  expect(() => languagesOf({ languages: { pt_BR: pt } })).toThrow(/"pt_BR" .* is no language tag/);
});

test('a slip names its fix', () => {
  expect(() => withRolewind({ themes: [] })).toThrow(/withRolewind\(\{\}, \{ themes \}\)/);
  expect(() => withRolewind({}, { themes: {} })).toThrow(/no theme in it/);
});
