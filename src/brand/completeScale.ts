import type { Intensity, Palette } from '../themes/Theme';
import { shownHex, toneOf, toOklab } from '../color/colorSpaces';
import { luminance } from '../color/luminance';
import { asPalette, leastBy, naturalIndex, rampThrough } from './ramp';
import { INTENSITIES } from '../color/steps';

/** Colours by their index among the eleven steps. */
type Placed = Map<number, string>;

/** A scale that is numbered like Tailwind's keeps its numbers, with 1000 standing in for 950. */
function placeByNumber(scale: ReadonlyMap<number, string>): Placed | undefined {
  const entries = INTENSITIES.flatMap((step, index) => {
    const color = scale.get(step) ?? (step === 950 ? scale.get(1000) : undefined);
    return color ? [[index, color] as const] : [];
  });
  const [first, last] = [entries[0], entries.at(-1)];
  const isOurs = first && last && entries.length * 2 >= scale.size && luminance(first[1])! >= luminance(last[1])!;
  return isOurs ? new Map(entries) : undefined;
}

/** Any other scale (1 to 12, 10 to 100, dark to light) is placed by lightness. */
function placeByLightness(scale: ReadonlyMap<number, string>, isNeutral: boolean): Placed {
  const placed: Placed = new Map();
  let previous = -1;
  for (const color of [...scale.values()].sort((a, b) => luminance(b)! - luminance(a)!)) {
    const index = naturalIndex(color, isNeutral);
    if (index > previous) placed.set((previous = index), color);
  }
  return placed;
}

function mix(from: string, to: string, share: number): string {
  const [start, end] = [toOklab(shownHex(from))!, toOklab(shownHex(to))!];
  const between = (channel: 'l' | 'a' | 'b'): number => start[channel] + (end[channel] - start[channel]) * share;
  return shownHex({ mode: 'oklab', l: between('l'), a: between('a'), b: between('b') });
}

function fillGaps(placed: Placed, isNeutral: boolean): string[] {
  const known = [...placed.keys()].sort((a, b) => a - b);
  return INTENSITIES.map((_, index) => {
    if (placed.has(index)) return placed.get(index)!;
    const before = known.filter((at) => at < index).at(-1);
    const after = known.find((at) => at > index);
    if (before !== undefined && after !== undefined) {
      return mix(placed.get(before)!, placed.get(after)!, (index - before) / (after - before));
    }
    const edge = (before ?? after)!;
    return rampThrough(placed.get(edge)!, edge, isNeutral)[index]!;
  });
}

/** A whole palette from some numbered steps. `main`, if it is not one of them, replaces the step most like it. */
export function completeScale(
  scale: ReadonlyMap<number, string>,
  main: string | undefined,
  isNeutral: boolean,
): { palette: Palette; step?: Intensity } {
  const ramp = fillGaps(placeByNumber(scale) ?? placeByLightness(scale, isNeutral), isNeutral);
  if (!main) return { palette: asPalette(ramp) };

  const { l } = toneOf(main);
  const at = ramp.indexOf(ramp.includes(main) ? main : leastBy(ramp, (color) => Math.abs(toneOf(color).l - l)));
  ramp[at] = main;
  return { palette: asPalette(ramp), step: INTENSITIES[at]! };
}
