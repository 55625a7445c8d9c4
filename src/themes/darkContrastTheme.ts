import type { Theme } from './Theme';

/** Dark, with text at 7:1 (WCAG AAA). */
export const darkContrastTheme: Theme = {
  name: 'dark-contrast',
  neutralColor: 'neutral',
  actionColor: 'blue',
  secondaryActionColor: 'purple',
  dangerColor: 'red',
  warningColor: 'amber',
  successColor: 'green',
  defaultIntensity: 800,
  hoverIntensity: 700,
  selectedIntensity: 200,
  mode: 'dark',
  contrast: 'AAA',
};
