import { darkTheme, lightTheme, ThemeProvider, useMode } from 'rolewind';

export { Button } from 'rolewind';
export const buttonProps = { role: 'action' };

export const Provider = ({ children, inlineTheme }) => (
  <ThemeProvider theme={inlineTheme ? { ...lightTheme } : lightTheme} darkTheme={darkTheme}>
    {children}
  </ThemeProvider>
);

export function useSetDark() {
  const { setMode } = useMode();
  return (isDark) => setMode(isDark ? 'dark' : 'light');
}

export const inlineTheme = () => ({ ...lightTheme });
