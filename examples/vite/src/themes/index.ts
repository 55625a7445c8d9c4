export { darkContrastTheme, lightContrastTheme } from 'rolewind/themes';
export { harbourDarkTheme, harbourTheme } from './harbourTheme';
export { marketDarkTheme, marketTheme } from './marketTheme';
