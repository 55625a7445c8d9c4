// One server renders for many tenants, whose themes differ only a little. None may get what was made for another.
import { renderToString } from 'react-dom/server.node';
import { styled, ThemeProvider as Plain } from 'styled-components';
import { Button, Card, createThemes, darkTheme, lightTheme, recipe, ThemeProvider, tw, withTheme } from '../index';

const logo = recipe({
  base: (theme) => `base-${theme.tenant}`,
  variants: { on: { true: [(theme) => `variant-${theme.tenant}`] } },
  compounds: [{ when: { on: true }, use: (theme) => `compound-${theme.brand.id}` }],
});
const ByRecipe = withTheme(({ theme }) => <i className={logo(theme, { on: true })} />);
const ByTemplate = tw.i`${({ theme }) => `template-${theme.tenant}`}`;
const Styled = styled.i.attrs(({ theme }) => ({ title: `styled-${theme.tenant}` }))``;
const readers = [ByRecipe, ByTemplate, Styled].map((Reader, key) => <Reader key={key} />);

const tenantsIn = (html: string) => html.match(/(?<=(base|variant|compound|template|styled)-)\w+/g).join('');
const keys = (tenant: string) => ({ tenant, brand: { id: tenant } });

test.each([
  ['our provider', (own) => <ThemeProvider theme={{ ...lightTheme, ...own }}>{readers}</ThemeProvider>],
  [
    'a surface',
    (own) => (
      <ThemeProvider theme={{ ...lightTheme, ...own }}>
        <Card>{readers}</Card>
      </ThemeProvider>
    ),
  ],
  [
    'the dark theme',
    (own) => (
      <ThemeProvider theme={lightTheme} darkTheme={{ ...darkTheme, ...own }} mode="dark">
        {readers}
      </ThemeProvider>
    ),
  ],
  ['a plain provider', (own) => <Plain theme={{ ...lightTheme, ...own }}>{readers}</Plain>],
  [
    'a plain provider outside ours',
    (own) => (
      <Plain theme={own}>
        <ThemeProvider theme={lightTheme}>{readers}</ThemeProvider>
      </Plain>
    ),
  ],
  [
    'a plain provider inside ours',
    (own) => (
      <ThemeProvider theme={lightTheme}>
        <Plain theme={own}>{readers}</Plain>
      </ThemeProvider>
    ),
  ],
  [
    'a theme prop',
    (own) => readers.map(({ type: Reader, key }) => <Reader key={key} theme={{ ...lightTheme, ...own }} />),
  ],
])('an app’s keys from %s stay with their tenant', (_, page) => {
  expect(['a', 'b', 'a'].map((tenant) => tenantsIn(renderToString(page(keys(tenant)))))).toEqual([
    'aaaaa',
    'bbbbb',
    'aaaaa',
  ]);
});

test('so do those of one object that is changed between requests', () => {
  const theme = { ...lightTheme };
  const request = (own) =>
    renderToString(
      <Plain theme={Object.assign(theme, own)}>
        {readers}
        <Button role="action" />
      </Plain>,
    );
  request(keys('a'));
  const html = request({ ...keys('b'), actionColor: 'teal' });
  expect([tenantsIn(html), html]).toEqual(['bbbbb', expect.stringContaining('bg-teal-200')]);
});

test('a recipe’s own function sees each mode of a pair', () => {
  const named = recipe({ base: (theme) => `is-${theme.name}` });
  const Named = withTheme(({ theme }) => named(theme));
  const page = (mode) => (
    <ThemeProvider theme={lightTheme} darkTheme={darkTheme} mode={mode}>
      <Named />
    </ThemeProvider>
  );
  expect(['light', 'dark'].map((mode) => renderToString(page(mode)))).toEqual(['is-light', 'is-dark']);
});

test('themes of one name keep their own colours and overrides', () => {
  const page = (action: string, title: string) => {
    const { light } = createThemes({
      name: 'same',
      action,
      runtime: true,
      components: { Button: { defaultProps: { title } } },
    });
    return renderToString(
      <ThemeProvider theme={light}>
        <Button />
      </ThemeProvider>,
    );
  };
  page('#e4002b', 'First');
  expect(page('#0a2540', 'Second')).not.toMatch(/e4002b|First/);
  expect(page('#e4002b', 'Third')).toMatch(/e4002b.*Third/);
});
