// A brand's dark theme: its grounds, and each role's solid and soft fills on them.
import { shownHex, toneHex, toneOf } from '../color/colorSpaces';
import { difference } from '../color/difference';
import { luminance } from '../color/luminance';
import { INTENSITIES } from '../color/steps';
import type { Canvas } from '../paints/Canvas';
import type { Grounds, Intensity, Palette } from '../themes/Theme';
import { GREY, isApart, paletteIn, type Sources } from './defaultRoles';
import { asPalette, naturalIndex, rampThrough } from './ramp';
import type { RoleSource } from './roleColor';

/** Calm levels with a trace of a colour's hue, or in step with those that were given. A popup lies between the last two. */
export function darkGrounds(
  tint: string,
  given: Grounds,
  hexOf: (color: string) => string,
): Required<Pick<Grounds, 'page' | 'surface' | 'subtle'>> {
  const anchor = given.surface ?? given.page;
  const { c, h } = toneOf(tint);
  const base = anchor ? toneOf(hexOf(anchor)) : { l: 0.215, h, c: c < 0.005 ? 0 : Math.min(0.012, 0.004 + c / 25) };
  // Screens cannot tell the levels near black apart.
  const surface = given.page && !given.surface ? Math.max(0.19, base.l + 0.04) : base.l;
  const carriesWhite = (color: string): boolean => 1.05 / (luminance(color)! + 0.05) > 7.1;
  function level(l: number): string {
    const color = toneHex({ ...base, l: Math.min(1, Math.max(0, l)) });
    // Beside a middle tone, another level could need the other text colour.
    return anchor && !carriesWhite(color) ? hexOf(anchor) : color;
  }
  return {
    page: level(surface - 0.04),
    surface: level(surface),
    subtle: level(Math.max(0.24, surface + 0.055)),
    ...given,
  };
}

const standsOut = (color: string, surface: string, margin = 1): boolean =>
  (luminance(color)! + 0.05) / (luminance(surface)! + 0.05) >= 3 * margin;

/** A palette through a solid colour, which leaves the two darkest steps to the soft fills. */
function around(color: string): RoleSource {
  const at = Math.min(naturalIndex(color), INTENSITIES.indexOf(800));
  return { palette: asPalette(rampThrough(color, at)), step: INTENSITIES[at]! };
}

/** An exact colour stays if it stands out, and else is lightened just until it does. Black and dark greys turn nearly white. */
function exactInDark(palette: Palette, step: Intensity, surface: string): RoleSource {
  if (standsOut(palette[step], surface)) return { palette, step };
  const tone = toneOf(palette[step]);
  // A black with a cast, such as slate's, would turn the grey of a disabled button.
  if (tone.c < (tone.l < 0.3 ? 0.05 : GREY)) return { palette, step: 100 };
  let [low, high] = [tone.l, 1];
  while (high - low > 0.001) {
    const l = (low + high) / 2;
    if (standsOut(toneHex({ ...tone, l }), surface, 1.005)) high = l;
    else low = l;
  }
  return around(toneHex({ ...tone, l: high }));
}

/** Steps 950 and 900 are the soft fills. Where they would shout or vanish on this surface, they are made for it. */
function withCalmSofts(source: RoleSource, surface: string): RoleSource {
  const solid = source.step! > 800 ? around(paletteIn(source)[source.step!]) : source;
  const palette = paletteIn(solid);
  const base = toneOf(surface);
  const distance = difference(palette[950], surface);
  if (distance > 0.05 && distance < 0.14 && toneOf(palette[950]).l > base.l + 0.03) return solid;

  const { c, h } = toneOf(palette[solid.step!]);
  const soft = (lift: number, most: number): string =>
    toneHex({ l: Math.min(1, Math.max(0.18, base.l) + lift), c: Math.min(c / 2, most), h });
  const steps = Object.values(palette).map((color) => (solid.shade ? shownHex(color) : color));
  return { palette: { ...asPalette(steps), 900: soft(0.13, 0.085), 950: soft(0.075, 0.06) }, step: solid.step };
}

/** `given` holds the colours that were chosen for the dark theme, which are kept. */
export function darkSources(
  light: Sources,
  given: Sources,
  surface: string,
  stock: Canvas,
  lightStep: (source: RoleSource) => Intensity,
): Sources {
  const dark: Sources = new Map();
  const solids: string[] = [];
  const isExact = (source: RoleSource): boolean => !!source.palette && !!source.step;
  // Exact colours go first, so that the others can keep apart from them.
  const sources = [...new Map([...light, ...given])].sort(([, a], [, b]) => +isExact(b) - +isExact(a));

  for (const [role, source] of sources) {
    if (role === 'neutral') {
      dark.set(role, { ...source, step: (given.has(role) && source.step) || 200 });
      continue;
    }
    let solid = source;
    if (!isExact(source)) {
      const usable = (margin: number, ...wanted: Intensity[]): Intensity[] =>
        wanted.filter(
          (step) =>
            standsOut(paletteIn(source)[step], surface, margin) &&
            (!source.shade || stock.strong(source.shade, step).step === step),
        );
      // To keep apart from the brand, a dim rust still says danger better than a pale peach.
      const dim = role === 'danger' ? usable(2 / 3, lightStep(source)) : [];
      const steps = [...usable(1, lightStep(source), 600, 700, 500), ...dim, ...usable(1, 400, 300, 200)];
      solid = { ...source, step: steps.find((step) => isApart(paletteIn(source)[step], solids)) ?? steps[0] ?? 200 };
    } else if (!given.has(role)) solid = exactInDark(source.palette!, source.step!, surface);
    solids.push(paletteIn(solid)[solid.step!]);
    dark.set(role, withCalmSofts(solid, surface));
  }
  return new Map([...light.keys(), ...given.keys()].map((role) => [role, dark.get(role)!]));
}
