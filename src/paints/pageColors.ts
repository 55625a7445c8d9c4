// The page's backgrounds: the theme's own where it names them, else steps of its neutral shade.
import { cssInName, isColor, isLiteral, nameOfColor } from '../color/colorNames';
import type { Meter } from '../color/contrast';
import { mix, withLuminance } from '../color/luminance';
import { colorName, INTENSITIES, type ColorName } from '../color/steps';
import type { AnyTheme, Grounds, Intensity } from '../themes/Theme';
import { isThemeField } from '../validation/fields';

export interface PageColors extends Record<'page' | 'surface' | 'popup' | 'subtle', ColorName> {
  isDark: boolean;
  /** The main and the subtle fill of the inverted ground. */
  inverted: ColorName[];
  /** The first neutral step that stands off the surface by this ratio, and on which text can pass. */
  offSurface(ratio: number): ColorName | undefined;
  /** The same, but a shade of the surface itself where that is the theme's own colour, so that a warm card stays warm. */
  beside(ratio: number): ColorName | undefined;
  /** The colour that reaches this ratio on all of `over`, and no more. It is a shade of `hue`, or of the theme's grey. */
  atRatio(ratio: number, over: readonly ColorName[], hue?: ColorName, onDark?: boolean): ColorName;
  /** A neutral soft fill, at rest or under the pointer, where the theme's own step would be lost on these grounds. */
  lifted(isHovered: boolean): ColorName | undefined;
}

/** Step 700 of Tailwind's greys, for their cast: of the other steps, the browser knows only the luminance. */
const CASTS: Record<string, string> = {
  slate: '#314158',
  gray: '#364153',
  zinc: '#3f3f46',
  stone: '#44403b',
  mauve: '#463947',
  olive: '#474739',
  mist: '#394447',
  taupe: '#473c39',
};

/** One of a theme's own grounds. Production does not validate, so anything else counts as left out. */
export function ownGround({ grounds }: AnyTheme, key: keyof Grounds): ColorName | undefined {
  const color = isThemeField('grounds', grounds) && grounds![key];
  return isColor(color) ? nameOfColor(color) : undefined;
}

export function pageColors(theme: AnyTheme, { passes, ratio, stockOf }: Meter, textRatio: number): PageColors {
  const own = (['page', 'surface', 'subtle'] as const).map((key) => ownGround(theme, key));
  const carries = (ink: ColorName): boolean => own.every((fill) => !fill || passes(ink, fill, textRatio));
  const isDark = carries('white') && (theme.mode === 'dark' || !carries('black'));
  const ink = isDark ? 'white' : 'black';
  const neutral = (step: Intensity): ColorName => colorName(theme.neutralColor, step);
  // An own palette may be too dull at its ends to carry text; then white or black stands in.
  function fillAt(step: Intensity): ColorName {
    const [plain, text] = step > 500 ? ['black', 'white'] : ['white', 'black'];
    return passes(text, neutral(step), textRatio) ? neutral(step) : plain;
  }

  const page = own[0] ?? fillAt(isDark ? 950 : 50);
  const surface = own[1] ?? (isDark ? fillAt(900) : 'white');
  const inverted = (isDark ? ([100, 200] as const) : ([900, 800] as const)).map(fillAt);
  const offSurface: PageColors['offSurface'] = (least) =>
    (isDark ? [...INTENSITIES].reverse() : INTENSITIES)
      .map(neutral)
      .find((color) => ratio(ink, color) * least <= ratio(ink, surface) && passes(ink, color, textRatio));
  const stock = stockOf(theme.neutralColor);
  const grey = stock ? (CASTS[stock] ?? '#888') : theme.palettes![theme.neutralColor]![700];
  const atRatio: PageColors['atRatio'] = (wanted, over, hue = grey, onDark = isDark) => {
    // The nearer a fill is to the ink, the less room it leaves.
    const room = Math.min(...over.map((fill) => ratio(onDark ? 'white' : 'black', fill))) / wanted;
    return nameOfColor(withLuminance(cssInName(hue), (onDark ? 1.05 / room : 0.05 * room) - 0.05));
  };
  const beside: PageColors['beside'] = (by) => {
    if (!isLiteral(surface)) return offSurface(by);
    const color = atRatio(by, [surface], surface);
    return passes(ink, color, textRatio) ? color : undefined;
  };
  const subtle = own[2] ?? (own[1] ? (beside(isDark ? 1.15 : 1.08) ?? surface) : fillAt(isDark ? 800 : 100));

  // No shadow shows in the dark, so a popup is lighter. Between two fills, it suits whatever suits them both.
  const canLift = isDark && isLiteral(surface) && isLiteral(subtle);
  const popup = canLift ? nameOfColor(mix(cssInName(surface), cssInName(subtle), 0.45)) : surface;

  const lifted: PageColors['lifted'] = (isHovered) => {
    const like = [surface, page].find((fill) => isLiteral(fill) && ratio(neutral(theme.defaultIntensity), fill) < 1.1);
    // The darkest neutral steps are the page and the surface themselves, the next looks disabled, and the next is loud.
    const color = isDark
      ? theme.defaultIntensity > 900 && atRatio(isHovered ? 1.75 : 1.42, [surface])
      : like && atRatio(isHovered ? 1.35 : 1.15, [surface, page], like);
    return color ? (passes(ink, color, textRatio) ? color : subtle) : undefined;
  };
  return { page, surface, popup, subtle, inverted, isDark, offSurface, beside, atRatio, lifted };
}
