import { createTheme, ThemeProvider, useColorScheme } from '@mui/material/styles';

export { default as Button } from '@mui/material/Button';
export const buttonProps = { variant: 'contained' };

const theme = createTheme({
  colorSchemes: { light: true, dark: true },
  cssVariables: { colorSchemeSelector: 'class' },
});

export const Provider = ({ children }) => (
  <ThemeProvider theme={theme} disableTransitionOnChange>
    {children}
  </ThemeProvider>
);

export function useSetDark() {
  const { setMode } = useColorScheme();
  return (isDark) => setMode(isDark ? 'dark' : 'light');
}
