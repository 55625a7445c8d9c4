import { createThemes } from 'rolewind/themes';

export const { light: marketTheme, dark: marketDarkTheme } = createThemes({
  name: 'market',
  action: '#b4431f',
  grounds: { page: '#f3e9d7', surface: '#fdf8ee', text: '#3d2f1e' },
  dark: { grounds: { page: '#221a12' } },
  radius: 'full',
  density: 'comfortable',
  elevation: 'flat',
  fonts: { heading: 'Georgia, serif' },
});
