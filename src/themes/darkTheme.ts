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
  defaultIntensity: 950,
  hoverIntensity: 900,
  selectedIntensity: 600,
  mode: 'dark',
  selectedIntensities: { neutral: 200 },
};
