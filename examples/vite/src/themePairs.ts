import * as themes from './themes';

export const THEME_PAIRS = {
  Harbour: { theme: themes.harbourTheme, darkTheme: themes.harbourDarkTheme },
  Market: { theme: themes.marketTheme, darkTheme: themes.marketDarkTheme },
  'High contrast': { theme: themes.lightContrastTheme, darkTheme: themes.darkContrastTheme },
};

export type ThemeName = keyof typeof THEME_PAIRS;
