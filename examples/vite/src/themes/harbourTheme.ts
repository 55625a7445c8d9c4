import { defineTheme } from 'rolewind/themes';

export const harbourTheme = defineTheme({
  name: 'harbour',
  neutralColor: 'slate',
  actionColor: 'indigo',
  secondaryActionColor: 'teal',
  dangerColor: 'rose',
  warningColor: 'amber',
  successColor: 'emerald',
  defaultIntensity: 100,
  hoverIntensity: 200,
  selectedIntensity: 600,
});

export const harbourDarkTheme = defineTheme({
  ...harbourTheme,
  name: 'harbour-dark',
  mode: 'dark',
  defaultIntensity: 950,
  hoverIntensity: 900,
  selectedIntensity: 600,
});
