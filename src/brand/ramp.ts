// A ramp is the nearest of Tailwind's own, bent to pass through a given colour.
import type { Palette, Shade } from '../themes/Theme';
import { toneHex, toneOf, type Tone } from '../color/colorSpaces';
import { luminance } from '../color/luminance';
import { INTENSITIES } from '../color/steps';
import { tailwindPalette } from '../color/tailwindColors';

// prettier-ignore
const HUES: Shade[] = [
  'red', 'orange', 'amber', 'yellow', 'lime', 'green', 'emerald', 'teal', 'cyan', 'sky', 'blue',
  'indigo', 'violet', 'purple', 'fuchsia', 'pink', 'rose',
];
const LAST = INTENSITIES.length - 1;
/** Below this share of its model's chroma, a colour is a tinted grey. */
const GREY_SHARE = 0.25;
/** The most chroma that Tailwind gives a grey. */
const GREY_CHROMA = 0.046;
const DARKEST = 0.14;
/** How many degrees a tint may turn from its colour's hue. */
const TINT_DRIFT = 7;
/** The same for the darker steps, which are the dark mode's tints. With all of its model's drift, a yellow's are brown. */
const SHADE_DRIFT = 12;

const within = (limit: number, value: number): number => Math.max(-limit, Math.min(limit, value));

const models = new Map<Shade, Tone[]>();
const modelOf = (shade: Shade): Tone[] =>
  models.get(shade) ?? models.set(shade, Object.values(tailwindPalette(shade)).map(toneOf)).get(shade)!;

export function leastBy<T>(items: readonly T[], cost: (item: T) => number): T {
  return items.reduce((best, item) => (cost(item) < cost(best) ? item : best));
}

const nearestIndex = (model: Tone[], { l }: Tone): number =>
  model.indexOf(leastBy(model, (step) => Math.abs(step.l - l)));

export const hueTurn = (from: number, to: number): number => ((to - from + 540) % 360) - 180;

/** Yellows are light and blues dark at the same step, and hues drift as they darken: the model carries both. */
function chooseModel(tone: Tone, isNeutral: boolean): Tone[] {
  const stepIn = (model: Tone[]): Tone => model[nearestIndex(model, tone)]!;
  const nearest = leastBy(HUES.map(modelOf), (model) => Math.abs(hueTurn(stepIn(model).h, tone.h)));
  if (!isNeutral && tone.c >= stepIn(nearest).c * GREY_SHARE) return nearest;
  return modelOf('gray').map((step) => ({ ...step, h: tone.h }));
}

/** The lightness of the ramp's end: the model's, unless the colour leaves too little room before it. */
function endLightness(model: Tone[], at: number, end: number, lightness: number): number {
  const pushed = lightness + (model[end]!.l - model[at]!.l) * 0.6;
  return end ? Math.max(0, Math.min(model[end]!.l, pushed)) : Math.min(1, Math.max(model[end]!.l, pushed));
}

function bend(model: Tone[], at: number, tone: Tone, isNeutral: boolean): Tone[] {
  const anchor = model[at]!;
  const chromaShare = tone.c / anchor.c;
  // Screens cannot tell the steps near black apart, so black's neighbours keep their distance.
  const start = Math.max(tone.l, DARKEST);
  return model.map((step, index) => {
    if (index === at) return tone;
    const end = index < at ? 0 : LAST;
    const progress = (step.l - anchor.l) / (model[end]!.l - anchor.l);
    // An unusually vivid colour keeps its excess to itself, or the palest tints would glare.
    const share = chromaShare > 1 ? chromaShare ** (1 - progress * 0.75) : chromaShare;
    const l = start + (endLightness(model, at, end, start) - start) * progress;
    // A tint keeps the hue and fades towards white. Tailwind's greens get brighter instead, and turn pine to turquoise.
    const faded = end ? Infinity : tone.c * Math.sqrt((1 - l) / (1 - start) || 0);
    const drift = hueTurn(anchor.h, step.h);
    return {
      l,
      c: Math.min(step.c * share, isNeutral ? Math.max(tone.c, GREY_CHROMA) : faded),
      // With no drift at all an orange's tints look pink, and with all of the model's a brown's are yellow.
      h: tone.h + (end ? within(SHADE_DRIFT, drift) : within(TINT_DRIFT, drift / 2)),
    };
  });
}

/** Chroma adds luminance of its own, so a step is moved outwards until it is past the one before. */
function hexBeyond(tone: Tone, inner: string, direction: 1 | -1): string {
  for (let { l } = tone; ; l += direction * 0.004) {
    const hex = toneHex({ ...tone, l: Math.min(1, Math.max(0, l)) });
    if ((luminance(hex)! - luminance(inner)!) * direction > 0 || l <= 0 || l >= 1) return hex;
  }
}

/** Where a colour falls among the eleven steps, from 0 to 10. */
export function naturalIndex(color: string, isNeutral = false): number {
  const tone = toneOf(color);
  return nearestIndex(chooseModel(tone, isNeutral), tone);
}

/** Eleven steps that darken steadily and hold `color`, unchanged, at index `at`. */
export function rampThrough(color: string, at: number, isNeutral = false): string[] {
  const tone = toneOf(color);
  const tones = bend(chooseModel(tone, isNeutral), at, tone, isNeutral);
  const ramp = tones.map(() => color);
  for (let index = at - 1; index >= 0; index--) ramp[index] = hexBeyond(tones[index]!, ramp[index + 1]!, 1);
  for (let index = at + 1; index <= LAST; index++) ramp[index] = hexBeyond(tones[index]!, ramp[index - 1]!, -1);
  return ramp;
}

export const asPalette = (ramp: readonly string[]): Palette =>
  Object.fromEntries(INTENSITIES.map((step, index) => [step, ramp[index]])) as Palette;
