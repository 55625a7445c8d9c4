import { createThemes, darkTheme, lightTheme } from '../../dist/esm/theming.js';
import { BRANDS } from './brands.js';

const pairOf = (name, { action, neutral, danger }) =>
  action ? createThemes({ name, action, neutral, danger }) : { light: lightTheme, dark: darkTheme };

export const THEMES = Object.fromEntries(Object.entries(BRANDS).map(([name, brand]) => [name, pairOf(name, brand)]));
