import { defineTheme, lightTheme } from 'rolewind/themes';

export const harbourTheme = defineTheme({
  ...lightTheme,
  name: 'harbour',
  actionColor: 'sea',
  dangerColor: 'rose',
  palettes: {
    sea: {
      50: '#eefbfb',
      100: '#d3f4f5',
      200: '#ade8ec',
      300: '#74d5dc',
      400: '#34b8c4',
      500: '#199caa',
      600: '#187e8f',
      700: '#1b6674',
      800: '#1f5460',
      900: '#1e4652',
      950: '#0e2e38',
    },
  },
});
