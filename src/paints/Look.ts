import { remembered } from '../color/remembered';
import type { AnyTheme } from '../themes/Theme';
import { assertTheme } from '../validation/defineTheme';
import { isThemeField, themeFields } from '../validation/fields';
import { themeRoles } from '../validation/roles';
import { createCanvas, groundLike, type Canvas } from './Canvas';
import { runtimeScope, type RuntimeScope } from './runtimeScope';
import { sameData } from './sameData';

/** All that decides a class string: a theme, its dark twin and the ground. Equal looks are one object. */
export interface Look {
  theme: AnyTheme;
  dark: AnyTheme | undefined;
  ground: string;
  /** The look that painted the ground, where its themes are other ones. */
  painter: Look | undefined;
  roles: ReadonlySet<string>;
  /** One for each mode, light first, or one for both. */
  canvases: Canvas[];
  /** Only a run-time theme has one. */
  scope: RuntimeScope | undefined;
  /** Results that hold for this look, by the paint or recipe that owns them. They go when the look goes. */
  cache: WeakMap<object, unknown>;
  /** The same themes on a ground that they painted. */
  on(ground: string): Look;
  /** The same themes on whatever `outer` lies on. */
  over(outer: Look): Look;
}

const MAX_LOOKS = 100;
// Most recently used first, so the usual search ends at once.
const recent: Look[] = [];

/** Whether two themes have the same fields. It walks their keys, which is faster than a list of all fields. */
function sameTheme(known: AnyTheme | undefined, given: AnyTheme | undefined): boolean {
  if (!known || !given) return known === given;
  let matched = 0;
  for (const key in given) {
    const ours = known[key as keyof AnyTheme];
    const theirs = given[key as keyof AnyTheme];
    if (ours === undefined) {
      if (isThemeField(key, theirs)) return false;
    } else if (ours === theirs || sameData(ours, theirs)) matched++;
    else return false;
  }
  return matched === Object.keys(known).length;
}

/** A theme's canvases on a ground that other themes painted. One theme keeps one ground through both modes. */
function canvasesOver(own: Canvas[], behind: Canvas[]): Canvas[] {
  return Array.from({ length: Math.max(own.length, behind.length) }, (_, mode) => {
    const canvas = own[mode] ?? own[0]!;
    const real = behind[mode] ?? behind[0]!;
    return { ...canvas.on(groundLike(canvas, own[mode] ? real : behind[0]!)), behind: real };
  });
}

function createLook(given: AnyTheme[]): Look {
  // A look is shared by every theme object with the same fields, so it must hold none of the app's keys.
  const themes = given.map(themeFields);
  const [theme, dark] = themes as [AnyTheme, AnyTheme?];
  if (process.env.NODE_ENV !== 'production') {
    given.forEach((each) => assertTheme(each));
    if (dark && dark.mode !== 'dark') {
      throw new Error(`Rolewind: theme "${dark.name}" is given as darkTheme, but it is light. Add mode: 'dark' to it.`);
    }
  }

  const pageCanvases = themes.map(createCanvas);
  const shared = {
    theme,
    dark,
    roles: new Set(themes.flatMap(themeRoles)),
    scope: runtimeScope(pageCanvases),
    on,
    over,
  };
  const onGround = remembered((ground: string): Look => {
    const canvases = pageCanvases.map((canvas) => canvas.on(ground));
    return { ...shared, ground, painter: undefined, canvases, cache: new WeakMap() };
  });

  function on(name: string): Look {
    // Text that is readable on the page is readable on a surface, so the two are one ground.
    return onGround(name === 'surface' ? 'page' : name);
  }

  function over(outer: Look): Look {
    const painter = outer.painter ?? outer;
    if (painter.theme === theme) return painter;
    return cached(on('page'), painter, () => {
      const canvases = canvasesOver(pageCanvases, painter.canvases);
      return { ...shared, ground: painter.ground, painter, canvases, cache: new WeakMap() };
    });
  }
  return on('page');
}

/** The look of a theme on its own page, found by content so that an inline `{ ...lightTheme }` costs no new work. */
export function findLook(theme: AnyTheme, dark?: AnyTheme): Look {
  const index = recent.findIndex((look) => sameTheme(look.theme, theme) && sameTheme(look.dark, dark));
  if (index) {
    recent.unshift(index < 0 ? createLook(dark ? [theme, dark] : [theme]) : recent.splice(index, 1)[0]!);
    recent.length = Math.min(recent.length, MAX_LOOKS);
  }
  return recent[0]!;
}

/** Computes a value once for a look and an owner. It must depend on nothing but the two. */
export function cached<T>(look: Look, owner: object, compute: (look: Look) => T): T {
  return (look.cache.get(owner) ?? look.cache.set(owner, compute(look)).get(owner)) as T;
}
