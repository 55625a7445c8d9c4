import type { Theme } from './Theme';

/** Warm and light, with pill-shaped controls and serif headings. */
export const sunsetTheme: Theme = {
  name: 'sunset',
  neutralColor: 'stone',
  actionColor: 'orange',
  secondaryActionColor: 'pink',
  dangerColor: 'red',
  warningColor: 'amber',
  successColor: 'emerald',
  defaultIntensity: 100,
  hoverIntensity: 200,
  selectedIntensity: 700,
  mode: 'light',
  infoColor: 'sky',
  radius: 'full',
  fonts: { heading: 'font-serif' },
};
