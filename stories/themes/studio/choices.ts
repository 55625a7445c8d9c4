// What the form holds, and the themes that follow from it.
import { createThemes, type AnyTheme, type Intensity, type ThemePair } from 'rolewind';
import type { INTENSITY_FIELDS } from '../../../src/validation/fields';
import type { BuiltInRole } from '../../../src/validation/roles';

export type Mode = keyof ThemePair;
export type IntensityField = (typeof INTENSITY_FIELDS)[number];

export interface Choices {
  name: string;
  colors: Partial<Record<BuiltInRole, string>>;
  /** A field that is left out is as `createThemes` chose it. */
  intensities: Record<Mode, Partial<Record<IntensityField, Intensity>>>;
  radius: NonNullable<AnyTheme['radius']>;
  contrast: NonNullable<AnyTheme['contrast']>;
}

export const FIRST_CHOICES: Choices = {
  name: 'acme',
  colors: { action: '#e4002b' },
  intensities: { light: {}, dark: {} },
  radius: 'md',
  contrast: 'AA',
};

/** Why a role cannot take this text. */
export function colorProblem(text: string): string | undefined {
  try {
    createThemes({ name: 'trial', action: text });
    return undefined;
  } catch (error) {
    return (error as Error).message.replace(/^.*? action is/, 'This is');
  }
}

/** The preview needs `runtime`, since its colours are picked after the build. The file does not. */
export function themesFor({ name, colors, intensities, radius, contrast }: Choices, runtime: boolean): ThemePair {
  const action = colors.action ?? 'blue';
  const pair = createThemes({ ...colors, action, name: name.trim() || FIRST_CHOICES.name, radius, contrast, runtime });

  function withIntensities(mode: Mode): AnyTheme {
    const { selectedIntensities, ...theme } = pair[mode];
    const chosen = intensities[mode];
    // A solid intensity that is chosen by hand is meant for every role.
    return { ...theme, ...(!chosen.selectedIntensity && selectedIntensities && { selectedIntensities }), ...chosen };
  }
  return { light: withIntensities('light'), dark: withIntensities('dark') };
}
