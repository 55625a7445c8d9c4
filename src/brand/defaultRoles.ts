// The roles that createThemes was not given: in harmony with the brand, and apart from it and from each other.
import { toneOf } from '../color/colorSpaces';
import { difference } from '../color/difference';
import { tailwindPalette } from '../color/tailwindColors';
import type { Canvas } from '../paints/Canvas';
import type { Intensity, Palette, Shade } from '../themes/Theme';
import { hueTurn, leastBy } from './ramp';
import type { RoleSource } from './roleColor';

export type Sources = Map<string, RoleSource>;

/** Below this chroma a colour reads as grey. */
export const GREY = 0.03;
/** In OKLab, with a margin over the audit's warning. Soft fills are paler, and so nearer each other. */
const [SOLIDS_APART, SOFTS_APART] = [0.09, 0.035];

export const paletteIn = ({ shade, palette }: RoleSource): Palette => palette ?? tailwindPalette(shade);

/** The step of a role's solid fill. `stock` is a canvas that knows where a Tailwind shade's fill would move. */
export function solidStep(source: RoleSource, usual: Intensity, stock: Canvas): Intensity {
  return source.shade ? stock.strong(source.shade, source.step ?? usual).step : (source.step ?? usual);
}

export const isApart = (color: string, others: string[]): boolean =>
  others.every((other) => difference(color, other) >= SOLIDS_APART);

/** Tailwind's grey that leans the way a colour does. */
export function neutralFor(color: string, least = GREY): Shade {
  const { c, h } = toneOf(color);
  if (c < least) return 'neutral';
  return h > 15 && h < 115 ? 'stone' : h > 170 && h < 275 ? 'gray' : 'zinc';
}

/** The shades that still mean each state, the plainest first. */
const STATES: Record<string, Shade[]> = {
  danger: ['red', 'rose', 'orange', 'pink'],
  warning: ['yellow', 'amber', 'orange'],
  success: ['green', 'emerald', 'lime', 'teal'],
};
const SECONDARIES: Shade[] = ['purple', 'indigo', 'blue', 'cyan', 'teal', 'fuchsia'];

/** Fills in the missing roles of a light theme. */
export function addDefaultRoles(sources: Sources, usual: Intensity, stock: Canvas): void {
  const solid = (source: RoleSource): string => paletteIn(source)[solidStep(source, usual, stock)];
  const brand = toneOf(solid(sources.get('action')!));

  function choose(role: string, shades: Shade[], steps: (Intensity | undefined)[]): void {
    if (sources.has(role)) return;
    const others = [...sources].flatMap(([name, source]) => (name === 'neutral' ? [] : source));
    const room = (source: RoleSource): number =>
      Math.min(
        1,
        ...others.map((other) => difference(solid(source), solid(other)) / SOLIDS_APART),
        // A candidate with its solid fill apart beats any without.
        ...others.map((other) => 0.9 + difference(paletteIn(source)[200], paletteIn(other)[200]) / SOFTS_APART / 10),
      );
    const candidates = shades.flatMap((shade) => steps.map((step) => ({ shade, step })));
    sources.set(
      role,
      candidates.find((source) => room(source) === 1) ?? leastBy(candidates, (source) => -room(source)),
    );
  }

  for (const [role, shades] of Object.entries(STATES))
    choose(role, shades, [undefined, role === 'warning' ? 300 : 800]);
  // Info follows the action colour, unless a message in it would read as a danger, a warning or a success.
  const { c, h } = toneOf(paletteIn(sources.get('action')!)[500]);
  if (c > 2 * GREY && h < 170) choose('info', ['sky', 'blue', 'cyan'], [undefined, 800]);

  // A third of the way round the colour wheel sits well beside any hue.
  const offTriad = (shade: Shade): number =>
    Math.abs(Math.abs(hueTurn(brand.h, toneOf(tailwindPalette(shade)[600]).h)) - 120);
  choose(
    'secondaryAction',
    brand.c < GREY ? ['blue', ...SECONDARIES] : [...SECONDARIES].sort((a, b) => offTriad(a) - offTriad(b)),
    [undefined, 800],
  );
}
