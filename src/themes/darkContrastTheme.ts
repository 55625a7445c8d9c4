import type { Theme } from './Theme';

/** Dark, with text at 7:1 (WCAG AAA). */
export const darkContrastTheme: Theme = {
  name: 'dark-contrast',
  neutralColor: 'gray',
  actionColor: 'blue',
  secondaryActionColor: 'purple',
  dangerColor: 'red',
  warningColor: 'amber',
  successColor: 'green',
  defaultIntensity: 950,
  hoverIntensity: 900,
  selectedIntensity: 300,
  mode: 'dark',
  contrast: 'AAA',
};
