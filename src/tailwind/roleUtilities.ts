import { luminance } from '../color/luminance';
import { lookOf } from '../paints/lookOf';
import * as paint from '../paints/paints';
import { DARK, HAS_FILL, IS_CARD, IS_PAGE, IS_SUBTLE } from '../paints/variants';
import { roleInClass } from '../validation/roles';
import type { AnyTheme, Role } from '../themes/Theme';
import { apply, isTailwind3, type Css, type PluginApi } from './PluginApi';
import { HAS_RELATIVE_COLORS, oppositeOf } from './structuralUtilities';
import { OWN_DARK } from './variants';

type Property = 'bg' | 'text' | 'border';
type Utility = [property: Property, name: string, paintClasses: string];

const THEME_KEYS = { bg: 'backgroundColor', text: 'textColor', border: 'borderColor' };

function utilities(theme: AnyTheme): Utility[] {
  const fillWithLabel = (name: string, classes: string): Utility[] => [
    ['bg', name, classes],
    ['text', `on-${name}`, classes],
  ];
  const forRoles = ([...lookOf(theme).roles] as Role[]).flatMap((role): Utility[] => [
    ...fillWithLabel(roleInClass(role), paint.fill(theme, role)),
    ...fillWithLabel(`${roleInClass(role)}-soft`, paint.tint(theme, role)),
    ['text', roleInClass(role), paint.text(theme, role)],
    ['border', roleInClass(role), paint.boundary(theme, role)],
  ]);
  return [
    ...forRoles,
    ...(['page', 'surface', 'inverted'] as const).flatMap((ground) => fillWithLabel(ground, paint[ground](theme))),
    // A theme may have a role of this name.
    ...(lookOf(theme).roles.has('subtle') ? [] : [['bg', 'subtle', paint.subtle(theme)] as Utility]),
    ['text', 'muted', paint.mutedText(theme)],
    ['border', 'divider', paint.divider(theme)],
  ];
}

/** The colour that the app has under one of our names, such as shadcn's `muted`. That name stays the app's. */
function appColor(api: PluginApi, property: Property, name: string): string | undefined {
  const paths = ['colors', THEME_KEYS[property]].flatMap((key) => [
    `${key}.${name}`,
    `${key}.${name.replace('-', '.')}`,
  ]);
  // Tailwind 4 searches its whole theme for each path, and nearly all of these are missing.
  const color = [...new Set(paths)]
    .filter((path) => api.theme(path) !== undefined)
    .map((path) => api.theme(`${path}.DEFAULT`) ?? api.theme(path))
    .find((each) => typeof each === 'string');
  return color?.replace('<alpha-value>', '1');
}

/** The label for a fill of the app's. Its variable comes first, since the app may give that another value in the dark. */
function labelOn(api: PluginApi, name: string, color: string): Css {
  const fill = isTailwind3(api) ? color : `var(--color-${name}, ${color})`;
  return { color: luminance(color)! < 0.18 ? 'white' : 'black', [HAS_RELATIVE_COLORS]: { color: oppositeOf(fill) } };
}

/** `bg-action`, `text-on-action`, `border-danger`…: each is one property of a paint, with its twins. */
export function addRoleUtilities(api: PluginApi, theme: AnyTheme): void {
  const rules = utilities(theme)
    .filter(([property, name]) => !appColor(api, property, name))
    .map(([property, name, classes]) => {
      const fill = name.replace(/^on-/, '');
      const appFill = fill !== name && appColor(api, 'bg', fill);
      const own = classes
        .split(' ')
        .filter(
          (each) =>
            each.replace(/^([\w-]+:)+/, '').startsWith(`${property}-`) ||
            (property === 'bg' && [HAS_FILL, IS_PAGE, IS_CARD, IS_SUBTLE].includes(each)),
        );
      const css = appFill ? labelOn(api, fill, appFill) : apply(own.join(' ').replaceAll(DARK, OWN_DARK));
      return [`.${property}-${name}`, css] as const;
    });
  api.addUtilities(Object.fromEntries(rules));
}
