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

// Grounds far from white and black, with text colours that must move.
export const paper = createThemes({
  name: 'paper',
  action: '#0f766e',
  grounds: { page: '#e0d2b8', surface: 'oklch(94% 0.03 85)', text: '#5c4a32', mutedText: '#a08c6c' },
  dark: { grounds: { page: '#1e2a4a', surface: 'slate-700', mutedText: '#66739a' } },
});

// A function, so that the plugin does not find the run-time pair among the exports.
export const sweptThemes = () => ({
  stock: { light: lightTheme, dark: darkTheme },
  contrast: { light: lightContrastTheme, dark: darkContrastTheme },
  sunset: { light: sunsetTheme, dark: terminalTheme },
  yellow,
  ink,
  grey,
  paper,
  red,
  runtime: createThemes({
    name: 'runtime',
    action: '#fff5e0',
    grounds: { page: '#ffe9d6', surface: '#fff8f0', text: '#7a4a20' },
    dark: { grounds: { page: '#1a1714', surface: '#3a342e' } },
    radius: '3px',
    runtime: true,
  }),
});

export const red = createThemes({ name: 'red', action: '#e4002b' });
