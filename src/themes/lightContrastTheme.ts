import type { Theme } from './Theme';

/** Light, with text at 7:1 (WCAG AAA). */
export const lightContrastTheme: Theme = {
  name: 'light-contrast',
  neutralColor: 'neutral',
  actionColor: 'blue',
  secondaryActionColor: 'purple',
  dangerColor: 'red',
  warningColor: 'amber',
  successColor: 'green',
  defaultIntensity: 100,
  hoverIntensity: 200,
  selectedIntensity: 800,
  mode: 'light',
  contrast: 'AAA',
  // Dark amber is a brown that looks like dark red.
  selectedIntensities: { warning: 300 },
};
