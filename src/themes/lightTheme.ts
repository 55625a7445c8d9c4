import type { Theme } from './Theme';

/** The default theme. */
export const lightTheme: Theme = {
  name: 'light',
  neutralColor: 'gray',
  actionColor: 'blue',
  secondaryActionColor: 'purple',
  dangerColor: 'red',
  warningColor: 'yellow',
  successColor: 'green',
  defaultIntensity: 200,
  hoverIntensity: 300,
  selectedIntensity: 600,
  // The key must exist, or styled-components' shallow merge would leave an outer theme's mode in place.
  mode: undefined,
};
