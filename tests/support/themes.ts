import * as bundled from '../../src/themes';

export const bundledThemes = Object.values(bundled);

/** Each theme alone, then each with each dark theme as its twin. */
export const providerCases = bundledThemes.flatMap((theme) => [
  { theme, darkTheme: undefined },
  ...bundledThemes.filter(({ mode }) => mode === 'dark').map((darkTheme) => ({ theme, darkTheme })),
]);

export const brandPalette = {
  50: '#f3f1ff',
  100: '#ebe5ff',
  200: '#d9ceff',
  300: '#bea6ff',
  400: '#9f75ff',
  500: 'rgb(132 61 255)',
  600: 'hsl(266 100% 54%)',
  700: 'oklch(49% 0.28 291)',
  800: '#5a03d5',
  900: '#4b05ad',
  950: '#2c0076',
};

export const brandTheme = {
  ...bundled.lightTheme,
  name: 'brand',
  actionColor: 'brand',
  palettes: { brand: brandPalette },
  roles: { premium: 'fuchsia' },
} as bundled.Theme<'brand'>;
