import type { Theme } from './Theme';

/** Green on near black, dense and flat, with square corners and monospaced type. */
export const terminalTheme: Theme = {
  name: 'terminal',
  neutralColor: 'zinc',
  actionColor: 'emerald',
  secondaryActionColor: 'indigo',
  dangerColor: 'rose',
  warningColor: 'amber',
  successColor: 'lime',
  defaultIntensity: 950,
  hoverIntensity: 900,
  selectedIntensity: 300,
  mode: 'dark',
  infoColor: 'sky',
  grounds: {
    page: '#060a08',
    surface: '#0c130f',
    subtle: '#16211b',
    text: '#c4f0d6',
    mutedText: '#7fa68e',
    divider: '#1f3a2b',
  },
  density: 'compact',
  elevation: 'flat',
  radius: 'none',
  fonts: { body: 'font-mono', heading: 'font-mono' },
};
