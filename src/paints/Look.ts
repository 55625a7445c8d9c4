import type { AnyTheme } from '../themes/Theme';
import { createCanvas, type Canvas } from './Canvas';
import { assertTheme } from '../validation/defineTheme';
import { THEME_FIELDS } from '../validation/fields';
import { themeRoles } from '../validation/roles';
import { runtimeScope, type RuntimeScope } from './runtimeScope';

/** All that decides a class string: a theme, its dark twin and the ground. Equal looks are one object. */
export interface Look {
  theme: AnyTheme;
  dark: AnyTheme | undefined;
  ground: string;
  roles: ReadonlySet<string>;
  /** The theme's canvas, then the twin's. */
  canvases: Canvas[];
  /** Only a run-time theme has one. */
  scope: RuntimeScope | undefined;
  /** Results that hold for this look, by the paint or recipe that owns them. They go when the look goes. */
  cache: WeakMap<object, unknown>;
  on(ground: string): Look;
}

const MAX_LOOKS = 100;
// Most recently used first, so the usual search ends at once.
const recent: Look[] = [];
const byObject = new WeakMap<object, Look>();

const isPlain = (value: unknown): value is Record<string, unknown> =>
  Array.isArray(value) || (!!value && (value as object).constructor === Object && !('$$typeof' in (value as object)));

/** Deep equality for plain data; anything else, React elements included, compares by identity. */
export function sameData(a: unknown, b: unknown, depth = 6): boolean {
  if (a === b) return true;
  if (!depth || !isPlain(a) || !isPlain(b)) return false;
  for (const key in a) if (a[key] !== b[key] && !sameData(a[key], b[key], depth - 1)) return false;
  for (const key in b) if (!(key in a) && b[key] !== undefined) return false;
  return true;
}

/** Whether two themes have the same fields. It walks their keys, which is faster than a list of all fields. */
function sameTheme(known: AnyTheme | undefined, given: AnyTheme | undefined): boolean {
  if (!known || !given) return known === given;
  let matched = 0;
  for (const key in given) {
    const ours = known[key as keyof AnyTheme];
    const theirs = given[key as keyof AnyTheme];
    if (ours === undefined) {
      if (theirs !== undefined && THEME_FIELDS.includes(key as never)) return false;
    } else if (ours === theirs || sameData(ours, theirs)) matched++;
    else return false;
  }
  return matched === Object.keys(known).length;
}

/** A copy without the app's keys, since a look is shared by every theme object with the same fields. */
const ownFields = (theme: AnyTheme): AnyTheme =>
  Object.fromEntries(
    THEME_FIELDS.flatMap((field) => (theme[field] === undefined ? [] : [[field, theme[field]]])),
  ) as never;

function createLook(theme: AnyTheme, dark: AnyTheme | undefined): Look {
  const themes = dark ? [theme, dark] : [theme];
  if (process.env.NODE_ENV !== 'production') {
    themes.forEach((each) => assertTheme(each));
    if (dark && dark.mode !== 'dark') {
      throw new Error(`Rolewind: theme "${dark.name}" is given as darkTheme, but it is light. Add mode: 'dark' to it.`);
    }
  }

  const roles = new Set(themes.flatMap(themeRoles));
  const pageCanvases = themes.map(createCanvas);
  const scope = runtimeScope(theme, dark);
  const grounds = new Map<string, Look>();

  function on(name: string): Look {
    // Text that is readable on the page is readable on a surface, so the two are one ground.
    const ground = name === 'surface' ? 'page' : name;
    if (!grounds.has(ground)) {
      const canvases = pageCanvases.map((canvas) => canvas.on(ground));
      grounds.set(ground, { theme, dark, ground, roles, canvases, scope, cache: new WeakMap(), on });
    }
    return grounds.get(ground)!;
  }
  return on('page');
}

/** The look of a theme, found by content so that an inline `{ ...lightTheme }` costs no new work. */
export function findLook(theme: AnyTheme, dark?: AnyTheme): Look {
  const index = recent.findIndex((look) => sameTheme(look.theme, theme) && sameTheme(look.dark, dark));
  if (index) {
    recent.unshift(index < 0 ? createLook(ownFields(theme), dark && ownFields(dark)) : recent.splice(index, 1)[0]!);
    recent.length = Math.min(recent.length, MAX_LOOKS);
  }
  return recent[0]!;
}

/** Ties a theme object to a look, so that the object carries its twin and ground to paints without extra keys. */
export function bindLook<T extends object>(theme: T, look: Look): T {
  byObject.set(theme, look);
  return theme;
}

/** The key under which our provider leaves its look in styled-components' context. It survives their merge. */
export const LOOK = Symbol.for('rolewind.look');

/** Our provider's value, after a plain styled-components provider further in merged something over it. */
function lookAfterMerge(merged: AnyTheme, outer: Look): Look {
  // Our optional fields are not enumerable, so any found here came from the inner theme.
  const changed = Object.entries(merged).filter(
    ([field, value]) =>
      /(Color|Intensity)$/.test(field) &&
      THEME_FIELDS.includes(field as never) &&
      value !== outer.theme[field as never],
  );
  const hasMode = 'mode' in merged && [undefined, 'light', 'dark'].includes(merged.mode);
  // With the same colours, another mode is more likely a key of the app's than a theme of ours.
  const isWholeTheme = changed.length
    ? hasMode || merged.name !== outer.theme.name
    : hasMode && (merged.mode ?? 'light') === (outer.theme.mode ?? 'light');
  if (isWholeTheme) return findLook(merged);

  const tweak = Object.fromEntries(changed);
  return findLook({ ...outer.theme, ...tweak }, outer.dark && { ...outer.dark, ...tweak }).on(outer.ground);
}

let lastTheme: AnyTheme | undefined;
let lastLook: Look;

/** The look of any theme object: one from a hook or a `theme` prop, from styled-components, or plain data. */
export function lookOf(theme: AnyTheme): Look {
  // One render asks several times about one object.
  if (theme !== lastTheme) {
    lastLook = resolveLook(theme);
    lastTheme = theme;
  }
  return lastLook;
}

function resolveLook(theme: AnyTheme): Look {
  const bound = byObject.get(theme);
  if (bound) return bound;
  const outer = (theme as { [LOOK]?: Look })[LOOK];
  // Plain data is not remembered by identity, since inline objects would only fill the map.
  return outer ? byObject.set(theme, lookAfterMerge(theme, outer)).get(theme)! : findLook(theme);
}

/** Computes a value once for a look and an owner. */
export function cached<T>(look: Look, owner: object, compute: (look: Look) => T): T {
  return (look.cache.get(owner) ?? look.cache.set(owner, compute(look)).get(owner)) as T;
}
