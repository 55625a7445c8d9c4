import type { Theme } from './Theme';

/** Green on near black, with square corners and monospaced headings. */
export const terminalTheme: Theme = {
  name: 'terminal',
  neutralColor: 'zinc',
  actionColor: 'emerald',
  secondaryActionColor: 'cyan',
  dangerColor: 'rose',
  warningColor: 'amber',
  successColor: 'lime',
  defaultIntensity: 800,
  hoverIntensity: 700,
  selectedIntensity: 300,
  mode: 'dark',
  infoColor: 'sky',
  radius: 'none',
  fonts: { heading: 'font-mono' },
};
