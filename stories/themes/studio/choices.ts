// What the form holds, and the themes that follow from it.
import {
  createThemes,
  type AnyTheme,
  type CreateThemesOptions,
  type Grounds,
  type Intensity,
  type ThemePair,
} from 'rolewind';
import type { INTENSITY_FIELDS } from '../../../src/validation/fields';
import type { BuiltInRole } from '../../../src/validation/roles';

export type Mode = keyof ThemePair;
export type IntensityField = (typeof INTENSITY_FIELDS)[number];

export interface Choices {
  name: string;
  colors: Partial<Record<BuiltInRole, string>>;
  /** A field that is left out is as `createThemes` chose it. */
  intensities: Record<Mode, Partial<Record<IntensityField, Intensity>>>;
  grounds: Record<Mode, Grounds>;
  look: Pick<CreateThemesOptions, 'contrast' | 'density' | 'elevation' | 'radius' | 'fonts' | 'chartColors'>;
}

export const FIRST_CHOICES: Choices = {
  name: 'acme',
  colors: { action: '#e4002b' },
  intensities: { light: {}, dark: {} },
  grounds: { light: {}, dark: {} },
  look: { contrast: 'AA' },
};

/** The preview needs `runtime`, since its colours are picked after the build. The file does not. */
export function themesFor({ name, colors, intensities, grounds, look }: Choices, runtime: boolean): ThemePair {
  const action = colors.action ?? 'blue';
  const pair = createThemes({
    ...colors,
    action,
    name: name.trim() || FIRST_CHOICES.name,
    ...look,
    grounds: grounds.light,
    dark: { grounds: grounds.dark },
    runtime,
  });

  function withIntensities(mode: Mode): AnyTheme {
    const { selectedIntensities, ...theme } = pair[mode];
    const chosen = intensities[mode];
    // A solid intensity that is chosen by hand is meant for every role.
    return { ...theme, ...(!chosen.selectedIntensity && selectedIntensities && { selectedIntensities }), ...chosen };
  }
  return { light: withIntensities('light'), dark: withIntensities('dark') };
}

/** Why these choices give no theme. */
export function problemWith(choices: Choices): string | undefined {
  try {
    themesFor(choices, false);
    return undefined;
  } catch (error) {
    return (error as Error).message.replace(/^Rolewind: in (createThemes|theme ".*?"), /, '');
  }
}
