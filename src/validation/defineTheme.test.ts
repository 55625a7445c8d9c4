import { brandPalette, brandTheme } from '../../tests/support/themes';
import { lightTheme } from '../themes';
import { assertTheme, defineTheme, parseTheme } from './defineTheme';

test('accepts what people type', () => {
  expect(defineTheme({ ...lightTheme, neutralColor: 'grey', actionColor: 'Blue', defaultIntensity: '200' })).toEqual(
    lightTheme,
  );
});

test('keeps palettes, roles and the app’s own keys', () => {
  const theme = { ...brandTheme, logo: '/logo.svg' };
  expect(defineTheme(theme)).toEqual(theme);
});

test.each([
  [{ actionColor: 'bleu' }, /theme "light", actionColor is "bleu" \(did you mean blue\?\)\. Choose from: slate, gray/],
  [{ actionColor: 'blue-600' }, /actionColor is "blue-600", but a shade has no step.*did you mean blue\?/],
  [{ actionColor: '#2563eb' }, /createThemes/],
  [{ actionColor: 'constructor' }, /actionColor is "constructor"/],
  [{ actionColor: ['blue'] }, /actionColor is a list/],
  [{ hoverIntensity: 650 }, /hoverIntensity is 650\. Choose from: 50, 100/],
  [{ dangerColor: undefined }, /dangerColor is missing\. Choose from/],
  [{ name: undefined }, /a theme with no name, name is missing/],
  [{ mode: 'auto' }, /mode is "auto"\. Choose from: light, dark/],
  [{ radious: 'lg' }, /did you mean radius\?/],
  [{ palettes: { brand: { ...brandPalette, 950: undefined } } }, /palettes\.brand lacks the step 950/],
  [{ palettes: { brand: { ...brandPalette, 650: '#000' } } }, /has the step "650"/],
  [{ palettes: { brand: { ...brandPalette, 50: '#ffffff80' } } }, /palettes\.brand\.50 is "#ffffff80".*opaque/],
  [{ palettes: { blue: brandPalette } }, /Tailwind already uses/],
  [{ palettes: { opacity: brandPalette } }, /Tailwind already uses/],
  [{ roles: { status: 'red' } }, /ARIA role/],
  [{ roles: { danger: 'red' } }, /Set dangerColor instead/],
  [{ roles: { surface: 'red' } }, /reserved/],
  [{ roles: { premium: 'gold' } }, /roles\.premium is "gold"/],
  [{ selectedIntensities: { dangr: 600 } }, /did you mean danger\?/],
  [{ fonts: { body: 'font-bold italic' } }, /fonts\.body is "font-bold italic".*font-serif/],
  [{ components: { Card: { classNames: 'p-1' } } }, /components\.Card\.classNames is "p-1"/],
  [{ components: { Card: { classNames: { card: 3 } } } }, /classNames\.card is 3\. Give a string/],
  [{ components: { Button: { classname: 'x' } } }, /did you mean className\?/],
])('rejects %j', (change, message) => {
  expect(() => parseTheme({ ...lightTheme, ...change })).toThrow(message);
});

test.each([
  { palettes: { 'a{}body{x:y': brandPalette } },
  { palettes: { 'two words': brandPalette } },
  { palettes: { brand: { ...brandPalette, 500: 'red;}body{display:none' } } },
  { palettes: { brand: { ...brandPalette, 500: 'rgb(0 0 0)</style>' } } },
  { roles: { 'x"><b': 'red' } },
  { fonts: { body: 'font-sans hidden' } },
  JSON.parse('{ "roles": { "__proto__": "red" } }'),
])('refuses text that could leave a class or a style sheet: %j', (change) => {
  expect(() => parseTheme({ ...lightTheme, ...change })).toThrow(/^Rolewind: in theme "light"/);
});

test.each([null, 'light', []])('says that %j is no theme', (input) => {
  expect(() => parseTheme(input)).toThrow(/the theme is .*Give an object/);
});

test('a theme that is used as it stands must be exact', () => {
  expect(() => assertTheme({ ...lightTheme, actionColor: 'Blue' })).toThrow(
    'Write "blue", or pass the theme through defineTheme()',
  );
});
