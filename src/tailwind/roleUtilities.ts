import { lookOf } from '../paints/Look';
import * as paint from '../paints/paints';
import { roleInClass } from '../validation/roles';
import type { AnyTheme, Role } from '../themes/Theme';
import { apply, type PluginApi } from './PluginApi';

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
    ['text', 'muted', paint.mutedText(theme)],
    ['border', 'divider', paint.divider(theme)],
  ];
}

/** A name that the app gives a colour of its own, such as shadcn's `muted`, stays the app's. */
function isTaken(api: PluginApi, property: Property, name: string): boolean {
  return ['colors', THEME_KEYS[property]].some((key) =>
    [name, name.replace('-', '.')].some(
      (path) => typeof (api.theme(`${key}.${path}.DEFAULT`) ?? api.theme(`${key}.${path}`)) === 'string',
    ),
  );
}

/** `bg-action`, `text-on-action`, `border-danger`…: each is one property of a paint, with its dark twin. */
export function addRoleUtilities(api: PluginApi, theme: AnyTheme): void {
  const rules = utilities(theme)
    .filter(([property, name]) => !isTaken(api, property, name))
    .map(([property, name, classes]) => {
      const own = classes.split(' ').filter((each) => each.replace(/^.*:/, '').startsWith(`${property}-`));
      return [`.${property}-${name}`, apply(own.join(' '))] as const;
    });
  api.addUtilities(Object.fromEntries(rules));
}
