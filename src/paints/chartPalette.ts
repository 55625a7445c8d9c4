// The colours that follow a theme's first in a chart.
import { gap, sightsOf } from '../color/difference';
import { mix, type Triple } from '../color/luminance';

/** A hue in OKLCH, with the chroma and the lightness in each mode at which it looks best. */
type Hue = [angle: number, chroma: number, inLight: number, inDark: number];

/**
 * One order for every brand. Each theme of a pair chooses alone, and their brands may differ, so an order that followed
 * the brand would change with the mode. Blue comes late because most brands are blue.
 */
const HUES: Hue[] = [
  [185, 0.11, 0.62, 0.76], // teal
  [66, 0.145, 0.66, 0.79], // amber
  [303, 0.15, 0.5, 0.64], // violet
  [356, 0.15, 0.64, 0.72], // rose
  [238, 0.11, 0.5, 0.62], // steel blue
  [148, 0.13, 0.52, 0.68], // green
  [275, 0.13, 0.65, 0.78], // periwinkle
  [42, 0.13, 0.56, 0.68], // terracotta
  [335, 0.13, 0.47, 0.82], // plum
  [215, 0.1, 0.64, 0.83], // cyan
];
const CHOSEN_TOGETHER = 5;

/** Each of these lies a little inside what the guide promises, for the rounding to eight bits. */
const LIGHTNESS = { light: [0.455, 0.695], dark: [0.585, 0.845] } as const;
const LEAST_CHROMA = 0.074;
const TURN = 8;
/** How far apart in OKLab the series should be: to most people, and to every kind of sight. The first that can be met counts. */
const DISTANCES = [
  [0.12, 0.06],
  [0.09, 0.054],
  [0, 0.054],
] as const;
const ERROR_RED = '#e7000b';
const FROM_ERROR_RED = 0.085;

/** What a chart lies on. */
export interface Surface {
  isDark: boolean;
  /** Whether a colour reaches 3:1 there. */
  passes(hex: string): boolean;
  /** The colour, moved until it does. */
  shown(hex: string): string;
}

interface Seen {
  hex: string;
  sights: Triple[];
}

/** `cost` is how far it lies from its hue's best look. */
type Candidate = Seen & { cost: number };

const seen = (hex: string): Seen => ({ hex, sights: sightsOf(hex) });
const leastGap = (a: Seen, b: Seen): number => Math.min(...a.sights.map((sight, at) => gap(sight, b.sights[at]!)));

/** The colour with as much of this chroma as a screen can show. */
function inGamut(lightness: number, chroma: number, angle: number): Seen | undefined {
  const radians = (angle * Math.PI) / 180;
  for (let c = chroma; c >= LEAST_CHROMA; c -= 0.006) {
    const css = `oklch(${lightness.toFixed(3)} ${c.toFixed(3)} ${angle})`;
    const color = seen(mix(css, css, 0));
    if (gap(color.sights[0]!, [lightness, c * Math.cos(radians), c * Math.sin(radians)]) < 0.0025) return color;
  }
  return undefined;
}

/** A hue's colours in a mode, best first. */
function tonesOf([angle, chroma, inLight, inDark]: Hue, isDark: boolean): Candidate[] {
  const [least, most] = LIGHTNESS[isDark ? 'dark' : 'light'];
  const red = sightsOf(ERROR_RED)[0]!;
  const options: Candidate[] = [];
  for (let step = -13; step <= 13; step++) {
    const lightness = (isDark ? inDark : inLight) + step * 0.02;
    for (const turn of lightness < least || lightness > most ? [] : [0, -TURN, TURN]) {
      const color = inGamut(lightness, chroma, (angle + turn) % 360);
      // A darkened amber is brown, so the other hues give way first.
      const weight = step < 0 && angle > 50 && angle < 100 ? 6 : 1;
      if (color && gap(color.sights[0]!, red) > FROM_ERROR_RED)
        options.push({ ...color, cost: weight * step ** 2 + (turn ? 2 : 0) });
    }
  }
  return options.sort((a, b) => a.cost - b.cost);
}

/** They are the same for every theme. */
const tones: Record<string, Candidate[]> = {};

function optionsOf(hue: Hue, { isDark, passes, shown }: Surface): Candidate[] {
  const options = (tones[`${hue[0]} ${isDark}`] ??= tonesOf(hue, isDark));
  const passing = options.filter(({ hex }) => passes(hex));
  // On a surface of middle lightness, only 3:1 can be kept.
  return passing.length ? passing : options.map(({ hex, cost }) => ({ ...seen(shown(hex)), cost }));
}

/** One colour from each list, all apart from each other, at the least cost under `budget`. */
function cheapest(
  lists: Candidate[][],
  isApart: (a: Seen, b: Seen) => boolean,
  budget = Infinity,
): Candidate[] | undefined {
  const [first, ...rest] = lists;
  if (!first) return [];
  if (lists.reduce((sum, list) => sum + (list[0]?.cost ?? Infinity), 0) >= budget) return undefined;
  let best: Candidate[] | undefined;
  for (const option of first) {
    if (option.cost >= budget) break;
    const left = rest.map((list) => list.filter((other) => isApart(option, other)));
    const others = cheapest(left, isApart, budget - option.cost);
    if (!others) continue;
    best = [option, ...others];
    budget = best.reduce((sum, { cost }) => sum + cost, 0);
  }
  return best;
}

function chosenTogether(lists: Candidate[][], taken: Seen[]): Candidate[] {
  for (const count of [CHOSEN_TOGETHER, CHOSEN_TOGETHER - 1]) {
    for (const [toMost, toAll] of DISTANCES) {
      const isApart = (a: Seen, b: Seen): boolean =>
        gap(a.sights[0]!, b.sights[0]!) >= toMost && a.sights.every((sight, at) => gap(sight, b.sights[at]!) >= toAll);
      const free = lists
        .slice(0, count)
        .map((list) => list.filter((each) => taken.every((other) => isApart(each, other))));
      const found = cheapest(free, isApart);
      if (found) return found;
    }
  }
  return [];
}

/** `first`, and then ours up to `count`. */
export function withPalette(first: string[], count: number, surface: Surface): string[] {
  if (count <= first.length) return first.slice(0, count);
  const lists = HUES.slice(0, Math.max(CHOSEN_TOGETHER, count - first.length)).map((hue) => optionsOf(hue, surface));
  const series: Seen[] = first.map(seen);
  series.push(...chosenTogether(lists, series));

  // From here on each is merely as far from those before it as its hue allows. When a hue is used up, they start again.
  const hexes = series.map(({ hex }) => hex);
  const rooms = lists.map((list) => list.map((): number => DISTANCES[0][1]));
  const compared = lists.map(() => 0);
  while (hexes.length < count) {
    const at = (hexes.length - first.length) % lists.length;
    const [list, newcomers] = [lists[at]!, series.slice(compared[at])];
    const room = rooms[at]!.map(
      (old, index) => old && Math.min(old, ...newcomers.map((each) => leastGap(list[index]!, each))),
    );
    [rooms[at], compared[at]] = [room, series.length];
    const most = Math.max(...room);
    if (most) series.push(list[room.indexOf(most)]!);
    hexes.push(most ? series.at(-1)!.hex : hexes[hexes.length - series.length]!);
  }
  return hexes.slice(0, count);
}
