import type { Theme } from './Theme';

/** The dark twin of `lightTheme`. */
export const darkTheme: Theme = {
  name: 'dark',
  neutralColor: 'gray',
  actionColor: 'blue',
  secondaryActionColor: 'purple',
  dangerColor: 'red',
  warningColor: 'yellow',
  successColor: 'green',
  defaultIntensity: 800,
  hoverIntensity: 700,
  selectedIntensity: 400,
  mode: 'dark',
};
