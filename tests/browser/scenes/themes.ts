import {
  createThemes,
  darkContrastTheme,
  darkTheme,
  lightContrastTheme,
  lightTheme,
  sunsetTheme,
  terminalTheme,
} from 'rolewind/themes';

export const tealTheme = { ...lightTheme, name: 'teal', actionColor: 'teal' };

export const paleTheme = { ...lightTheme, name: 'pale', selectedIntensity: 100 };

export const yellow = createThemes({ name: 'yellow', action: '#ffdd00' });
export const ink = createThemes({ name: 'ink', action: '#111111' });
export const grey = createThemes({ name: 'grey', action: '#777777', neutral: '#777777' });

// A function, so that the plugin does not find the run-time pair among the exports.
export const sweptThemes = () => ({
  stock: { light: lightTheme, dark: darkTheme },
  contrast: { light: lightContrastTheme, dark: darkContrastTheme },
  sunset: { light: sunsetTheme, dark: terminalTheme },
  yellow,
  ink,
  grey,
  runtime: createThemes({ name: 'runtime', action: '#fff5e0', runtime: true }),
});
