import type { Theme } from './Theme';

/** Warm paper, with roomy pill-shaped controls, raised cards and serif headings. */
export const sunsetTheme: Theme = {
  name: 'sunset',
  neutralColor: 'stone',
  actionColor: 'orange',
  secondaryActionColor: 'violet',
  dangerColor: 'rose',
  warningColor: 'amber',
  successColor: 'emerald',
  defaultIntensity: 200,
  hoverIntensity: 300,
  selectedIntensity: 700,
  mode: 'light',
  infoColor: 'sky',
  selectedIntensities: { danger: 800, warning: 400 },
  grounds: {
    page: '#fbf1e4',
    surface: '#fffcf7',
    subtle: '#f7ead9',
    text: '#3b2a20',
    mutedText: '#75604f',
    divider: '#ecdcc6',
  },
  density: 'comfortable',
  elevation: 'raised',
  radius: 'full',
  fonts: { heading: 'font-serif' },
};
