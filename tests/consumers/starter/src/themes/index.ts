export { harbourTheme } from './harbourTheme';
