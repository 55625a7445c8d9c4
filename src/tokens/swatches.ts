// The colours in a set of tokens: single ones, and numbered scales.
import { NOT_A_COLOR, readColor } from '../color/readColor';
import type { Scale } from '../brand/roleColor';
import { quote } from '../validation/suggest';
import { aliasResolver, type Resolved } from './aliases';
import type { Mode, Tokens } from './Token';

/** Something that can be given to a role. */
export interface Swatch {
  path: string;
  /** The main colour. A scale may have none. */
  color?: string | undefined;
  /** The scale that it is, or that its colour comes from. */
  scale?: Scale | undefined;
  /** Why it cannot be used, as the rest of a sentence that starts with its path. */
  problem?: string | undefined;
  /** It may not be meant as a colour at all: it has no type, and its value is none. */
  isDoubtful?: boolean;
}

export interface Swatches {
  /** Single colours and whole scales, by path. A scale at the root of the file has the empty path. */
  all: Map<string, Swatch>;
  /** The steps of scales, which only `--map` chooses. */
  steps: Map<string, Swatch>;
  resolve(path: string): Resolved;
}

const NUMBER = String.raw`-?[\d.]+`;
const BARE_HSL = new RegExp(String.raw`^${NUMBER}(deg)?[ ,]+${NUMBER}%[ ,]+${NUMBER}%( ?/ ?${NUMBER}%?)?$`);
const BARE_RGB = /^\d{1,3}[ ,]+\d{1,3}[ ,]+\d{1,3}$/;
const STEP = /^(.*?)[-._ /]?(?<!\d)(\d{1,4})$/;

/** Spells out the short forms that token files use. */
function asCss(text: string, mode: Mode): string {
  if (BARE_HSL.test(text)) return `hsl(${text.replace(/[ ,]+/g, ' ')})`;
  if (BARE_RGB.test(text)) return `rgb(${text.replace(/[ ,]+/g, ' ')})`;
  const [, light, dark] = /^light-dark\(((?:[^(),]|\([^()]*\))+),(.+)\)$/.exec(text) ?? [];
  if (light) return mode === 'dark' ? dark! : light;
  // Tokens Studio writes rgba(#rrggbb, 0.5).
  const [, hex, alpha] = /^rgba\(\s*(#[\da-f]{6})\s*,\s*([\d.]+%?)\s*\)$/i.exec(text) ?? [];
  return hex
    ? `rgb(${hex
        .match(/\w\w/g)!
        .map((pair) => parseInt(pair, 16))
        .join(' ')} / ${alpha})`
    : text;
}

function readSwatch(path: string, resolved: Resolved, declared: string | undefined, mode: Mode): Swatch | undefined {
  const type = declared ?? (resolved.problem === undefined ? resolved.type : undefined);
  if (type && !/^colou?r$/.test(type)) return undefined;
  if (resolved.problem !== undefined) return { path, problem: resolved.problem };

  const { text } = resolved;
  // Without a type, "700" is more likely a weight than a hex.
  if (!type && /^\d{1,5}$/.test(text)) return undefined;
  const { color, problem } = readColor(asCss(text, mode));
  if (color) return { path, color };
  const isDoubtful = !type && problem === NOT_A_COLOR && !/^(#|(rgb|hsl|ok|color))/i.test(text);
  return { path, problem: text ? `is ${quote(text)}, ${problem}` : 'has no value', isDoubtful };
}

function scaleOf(members: [number, Swatch][]): Scale | undefined {
  const usable = members.filter(([, { color }]) => color);
  const isWhole = usable.length * 2 > members.length;
  return isWhole ? Object.fromEntries(usable.map(([step, { color }]) => [step, color!])) : undefined;
}

export function findSwatches(tokens: Tokens, mode: Mode): Swatches {
  const resolve = aliasResolver(tokens);
  const all = new Map<string, Swatch>();
  const steps = new Map<string, Swatch>();
  const groups = new Map<string, [number, Swatch][]>();

  for (const [path, { type }] of tokens) {
    const swatch = readSwatch(path, resolve(path), type, mode);
    if (!swatch) continue;
    const [, group, step] = STEP.exec(path) ?? [];
    if (group === undefined) all.set(path, swatch);
    else if (groups.has(group)) groups.get(group)!.push([Number(step), swatch]);
    else groups.set(group, [[Number(step), swatch]]);
  }

  for (const [path, members] of groups) {
    // `chart-1` and `accent-2` are a list of colours, not the steps of one.
    const isScale = members.length > 5 || members.some(([step]) => step >= 50);
    const scale = isScale ? scaleOf(members) : undefined;
    for (const [, member] of members) (isScale ? steps : all).set(member.path, Object.assign(member, { scale }));
    if (!isScale) continue;

    const faulty = members.find(([, member]) => member.problem)?.[1];
    const lone = members.length === 1 ? members[0]![1].color : undefined;
    const unusable = !scale && {
      problem: `has ${faulty!.path}, which ${faulty!.problem}`,
      isDoubtful: faulty!.isDoubtful,
    };
    const own = all.get(path);
    all.set(path, own ? { ...own, scale } : { path, color: lone, scale, ...unusable });
  }

  // A semantic token that points into a scale brings the designer's whole scale with it.
  for (const swatch of all.values()) {
    const resolved = swatch.color && !swatch.scale && tokens.has(swatch.path) ? resolve(swatch.path) : undefined;
    if (resolved && resolved.problem === undefined) {
      swatch.scale = (steps.get(resolved.origin) ?? all.get(resolved.origin))?.scale;
    }
  }
  return { all, steps, resolve };
}
