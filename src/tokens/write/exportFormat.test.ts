import { join } from 'node:path';
import * as frozen from '../../../tests/fixtures/version1/harbourTheme';
import { solidColor } from '../../../tests/support/brand';
import { tempFolders } from '../../../tests/support/files';
import { wcag } from '../../../tests/support/judge';
import { brandTheme, bundledThemes } from '../../../tests/support/themes';
import { auditTheme, createThemes, lightTheme, parseTheme } from '../../theming';
import { exportTokens } from './exportFormat';
import { importTokens } from '../importTokens';

const folderWith = tempFolders();
const read = (tokens) => importTokens(join(folderWith({ 'a.json': tokens }), 'a.json'));
const acme = Object.values(
  createThemes({ name: 'Acmé {1.0}', action: '#e4002b', dark: { action: 'oklch(0.7 0.3 145)' } }),
);
const overridden = { ...brandTheme, components: { Button: { className: 'uppercase', defaultProps: { size: 'lg' } } } };

test.each([
  ['the bundled themes', bundledThemes],
  ['themes from brand colours', acme],
  ['palettes in any notation, extra roles and overrides', [overridden]],
  ['two themes with one name', [lightTheme, { ...lightTheme, actionColor: 'teal' }]],
])('%s come back the same', (_, themes) => {
  expect(read(exportTokens(themes))).toMatchObject({ skipped: [] });
  expect(read(exportTokens(themes)).themes).toEqual(themes);
});

test('the export is DTCG 2025.10: colour objects, legal names and aliases that resolve', () => {
  const tokens = exportTokens([...acme, lightTheme]);
  const leaves = (node) =>
    node.$value
      ? [node.$value]
      : Object.keys(node)
          .filter((key) => /^([^$]|\$root)/.test(key))
          .flatMap((key) => {
            expect(key).not.toMatch(/[.{}]/);
            return leaves(node[key]);
          });
  const components = [expect.any(Number), expect.any(Number), expect.any(Number)];
  for (const value of leaves(tokens)) {
    const target =
      typeof value === 'string'
        ? value
            .slice(1, -1)
            .split('.')
            .reduce((node, key) => node[key], tokens).$value
        : value;
    expect(target).toEqual({
      colorSpace: expect.stringMatching(/^(srgb|oklch)$/),
      components,
      hex: expect.stringMatching(/^#[\da-f]{6}$/),
    });
  }
  expect(tokens.theme.light.action.selected.$value).toBe('{palette.blue.600}');
});

test("a designer's edit to an own palette comes back, and any other edit is reported", () => {
  const tokens = exportTokens([overridden]);
  tokens.palette.brand[600].$value = '#6600cc';
  tokens.palette.red[500].$value = '#ff0000';
  tokens.theme.brand.danger.text.$value = '{palette.red.100}';
  const { themes, skipped } = read(tokens);
  expect(solidColor(themes[0])).toBe('#6600cc');
  expect(skipped.join('\n')).toMatch(/palette\.red differs[^]*theme\.brand\.danger\.text is chosen for contrast/);
});

test('an export that has lost its $extensions keeps its solid colours', () => {
  const themes = Object.values(createThemes({ name: 'acme', action: '#0a2540', danger: '#e4002b' }));
  const plain = JSON.stringify(exportTokens(themes), (key, value) => (key === '$extensions' ? undefined : value));
  const solids = (pair) => pair.flatMap((theme) => [solidColor(theme), solidColor(theme, 'danger')]);
  expect(solids(read(plain).themes)).toEqual(solids(themes));
});

test('refuses a later format, and a theme that JSON cannot hold', () => {
  expect(() => read({ ...exportTokens(acme), $extensions: { rolewind: { version: 2 } } })).toThrow(/version 2.*Update/);
  const components = { Button: { defaultProps: { onClick() {} } } };
  expect(() => exportTokens([{ ...lightTheme, components }])).toThrow(
    /Button\.defaultProps\.onClick is not plain data/,
  );
});

// Users keep these files. Never regenerate the fixtures: add a folder for a new version.
test('a theme file and an export from format version 1 still open', () => {
  const themes = [frozen.harbourTheme, frozen.harbourDarkTheme];
  expect(importTokens(join(__dirname, '../../../tests/fixtures/version1/harbour.tokens.json')).themes).toEqual(themes);
  expect(solidColor(frozen.harbourTheme)).toBe('#0a2540');
  for (const theme of themes) expect(auditTheme(parseTheme(theme)).filter((pair) => !pair.passes)).toEqual([]);
});

test('an edge that differs by ground is exported as the colour that shows on all of them', () => {
  const grounds = { page: '#d8cfbf', surface: '#ffffff', subtle: '#f7f7f7' };
  const { hex } = JSON.parse(JSON.stringify(exportTokens([{ ...lightTheme, grounds }]))).theme.light.neutral.border
    .$value;
  for (const fill of Object.values(grounds)) expect(wcag(hex, fill)).toBeGreaterThan(3);
});
