export type * from './Theme';
export { lightTheme } from './lightTheme';
export { darkTheme } from './darkTheme';
export { lightContrastTheme } from './lightContrastTheme';
export { darkContrastTheme } from './darkContrastTheme';
export { sunsetTheme } from './sunsetTheme';
export { terminalTheme } from './terminalTheme';
