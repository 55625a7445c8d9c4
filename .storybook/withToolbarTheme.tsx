import type { Decorator } from '@storybook/react-vite';
import { darkTheme, lightTheme, ThemeProvider } from 'rolewind';
import { FOLLOW_MODE, SIDE_BY_SIDE, themeNamed, themes } from './themeChoices';

/** Wraps a story in the theme and direction that the toolbar shows. */
export const withToolbarTheme: Decorator = (Story, { globals, viewMode }) => {
  const isCanvas = viewMode === 'story';
  // On a docs page the stories share <html> with the page around them.
  const shared = { paintPage: true, dir: globals.direction as 'ltr' | 'rtl', manageHtml: isCanvas };

  if (globals.theme === SIDE_BY_SIDE) {
    return (
      <div className="grid min-h-full md:grid-cols-2">
        {themes.map((theme) => (
          <ThemeProvider key={theme.name} theme={theme} {...shared} manageHtml={false} className="min-h-0 min-w-0 p-6">
            <p className="mb-4 font-mono text-xs">{theme.name}</p>
            <Story />
          </ThemeProvider>
        ))}
      </div>
    );
  }

  const chosen =
    globals.theme === FOLLOW_MODE
      ? { theme: lightTheme, darkTheme, manageHtml: true }
      : { theme: themeNamed(globals.theme) };
  return (
    <ThemeProvider {...shared} {...chosen} className={isCanvas ? 'p-4 sm:p-6' : 'min-h-0 p-6'}>
      <Story />
    </ThemeProvider>
  );
};
