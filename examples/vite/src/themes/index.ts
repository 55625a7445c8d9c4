export { darkContrastTheme, darkTheme, lightContrastTheme, lightTheme } from 'rolewind/themes';
export { harbourDarkTheme, harbourTheme } from './harbourTheme';
