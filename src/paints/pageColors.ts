// The page's backgrounds: the theme's own where it names them, else steps of its neutral shade.
import { cssInName, isColor, isLiteral, nameOfColor } from '../color/colorNames';
import type { Meter } from '../color/contrast';
import { luminance, mix, withLuminance } from '../color/luminance';
import { colorName, INTENSITIES, type ColorName } from '../color/steps';
import type { AnyTheme, Grounds } from '../themes/Theme';
import { isThemeField } from '../validation/fields';

export interface PageColors extends Record<'page' | 'surface' | 'popup' | 'subtle', ColorName> {
  isDark: boolean;
  /** The first neutral step that stands off the surface by this ratio, and on which text can pass. */
  offSurface(ratio: number): ColorName | undefined;
  /** The same, but a shade of the surface itself where that is the theme's own colour, so that a warm card stays warm. */
  beside(ratio: number): ColorName | undefined;
}

/** One of a theme's own grounds. Production does not validate, so anything else counts as left out. */
export function ownGround({ grounds }: AnyTheme, key: keyof Grounds): ColorName | undefined {
  const color = isThemeField('grounds', grounds) && grounds![key];
  return isColor(color) ? nameOfColor(color) : undefined;
}

export function pageColors(theme: AnyTheme, { passes, ratio }: Meter, textRatio: number): PageColors {
  const own = (['page', 'surface', 'subtle'] as const).map((key) => ownGround(theme, key));
  const carries = (ink: ColorName): boolean => own.every((fill) => !fill || passes(ink, fill, textRatio));
  const isDark = carries('white') && (theme.mode === 'dark' || !carries('black'));
  const [plain, ink] = isDark ? ['black', 'white'] : ['white', 'black'];
  // An own palette may be too dull at its ends to carry text; then white or black stands in.
  const usable = (color: ColorName): ColorName => (passes(ink, color, textRatio) ? color : plain);
  const neutral = (step: (typeof INTENSITIES)[number]): ColorName => colorName(theme.neutralColor, step);

  const page = own[0] ?? usable(neutral(isDark ? 950 : 50));
  const surface = own[1] ?? (isDark ? usable(neutral(900)) : 'white');
  const offSurface: PageColors['offSurface'] = (least) =>
    (isDark ? [...INTENSITIES].reverse() : INTENSITIES)
      .map(neutral)
      .find((color) => ratio(ink, color) * least <= ratio(ink, surface) && passes(ink, color, textRatio));
  const beside: PageColors['beside'] = (by) => {
    if (!isLiteral(surface)) return offSurface(by);
    const color = nameOfColor(
      withLuminance(cssInName(surface), (luminance(cssInName(surface))! + 0.05) * (isDark ? by : 1 / by) - 0.05),
    );
    return passes(ink, color, textRatio) ? color : undefined;
  };
  const subtle = own[2] ?? (own[1] ? (beside(isDark ? 1.15 : 1.08) ?? surface) : usable(neutral(isDark ? 800 : 100)));

  // No shadow shows in the dark, so a popup is lighter. Between two fills, it suits whatever suits them both.
  const canLift = isDark && isLiteral(surface) && isLiteral(subtle);
  const popup = canLift ? nameOfColor(mix(cssInName(surface), cssInName(subtle), 0.45)) : surface;
  return { page, surface, popup, subtle, isDark, offSurface, beside };
}
