import { isAriaRole } from '../validation/ariaRoles';
import { assertRole } from '../paints/definePaint';
import { cached } from '../paints/Look';
import { lookOf } from '../paints/lookOf';
import { sameData } from '../paints/sameData';
import { advise, quote } from '../validation/suggest';
import type { AnyTheme, Role } from '../themes/Theme';
import { mergeCached, mergeClasses, overrideClasses } from './merge';

/** Literal classes, a paint or another function of the theme and role, or a list of these. */
export type Classes =
  string | false | null | undefined | ((theme: AnyTheme, role?: Role) => string) | readonly Classes[];

export type Variants = Record<string, Record<string, Classes>>;

/** One value for each variant. A variant with the keys `true` or `false` takes a boolean. */
export type VariantValues<V extends Variants> = {
  [Name in keyof V]?: (keyof V[Name] extends 'true' | 'false' ? boolean : keyof V[Name]) | undefined;
};

export interface RecipeConfig<V extends Variants> {
  base?: Classes;
  variants?: V;
  /** Classes for a combination of variant values. */
  compounds?: readonly { when: VariantValues<NoInfer<V>>; use: Classes }[];
  defaults?: VariantValues<NoInfer<V>> & { role?: Role };
}

export type RecipeOptions<V extends Variants> = VariantValues<V> & {
  /** A semantic role chooses the colours. An ARIA role leaves them at the default. */
  role?: Role | (string & {}) | undefined;
  className?: string | undefined;
};

export interface Recipe<V extends Variants = Variants> {
  /** The class string for a theme and a choice of variants, with `className` merged over it. */
  (theme: AnyTheme, options?: RecipeOptions<V>): string;
  readonly config: RecipeConfig<V>;
}

/** One level for the role and one for each variant, so a lookup builds no key. The leaf holds the classes. */
interface Branch extends Map<unknown, Branch> {
  classes?: string;
}

const newBranch = (): Branch => new Map();
const descend = (branch: Branch, key: unknown): Branch => branch.get(key) ?? branch.set(key, newBranch()).get(key)!;

function resolveClasses(classes: Classes, theme: AnyTheme, role: Role | undefined): string {
  if (typeof classes === 'function') return classes(theme, role);
  if (!Array.isArray(classes)) return (classes as string) || '';
  return classes
    .map((each: Classes) => resolveClasses(each, theme, role))
    .filter(Boolean)
    .join(' ');
}

/** Whether a recipe has a function of the app's, which may read more of a theme than its look holds. */
function hasOwnFunction(value: unknown): boolean {
  if (typeof value === 'function') return !('readsTheme' in value);
  return typeof value === 'object' && !!value && Object.values(value).some(hasOwnFunction);
}

/** The semantic role in a `role` prop, if it holds one. */
export function semanticRole(theme: AnyTheme, role: string | undefined): Role | undefined {
  if (!role) return undefined;
  const look = lookOf(theme);
  if (look.roles.has(role)) return role as Role;
  if (process.env.NODE_ENV !== 'production' && !isAriaRole(role)) assertRole(look, role);
  return undefined;
}

/** What of a `role` prop belongs in the DOM: an ARIA role, and never a semantic one. */
export const ariaRole = (theme: AnyTheme, role: string | undefined): string | undefined =>
  role && !lookOf(theme).roles.has(role) ? role : undefined;

/** Describes a component's looks once. Each combination of theme, role and variants is resolved once. */
/* @__NO_SIDE_EFFECTS__ */
export function recipe<V extends Variants = Record<never, never>>(
  // The intersection types the parameters of functions among the variants, which V alone does not.
  config: RecipeConfig<V> & { variants?: Variants },
): Recipe<V> {
  type Values = Record<string, unknown>;
  const { base, variants = {} as Variants, compounds = [] } = config;
  const defaults: Values = config.defaults ?? {};
  const names = Object.keys(variants);
  const mayReadAppKeys = hasOwnFunction(config);
  const fallbacks = names.map((name) => defaults[name]);

  function valueOf(name: string, options: Values): unknown {
    const value = options[name] ?? defaults[name];
    if (value === undefined || typeof value === 'boolean' || Object.hasOwn(variants[name]!, value as string))
      return value;
    if (process.env.NODE_ENV !== 'production') {
      throw new Error(`Rolewind: ${name} is ${quote(value)}${advise(value, Object.keys(variants[name]!))}`);
    }
    return defaults[name];
  }

  function classesOf(theme: AnyTheme, role: Role | undefined, options: Values): string {
    const keyOf = (name: string): string => String(valueOf(name, options) ?? false);
    const matching = compounds.filter(({ when }) =>
      Object.entries(when).every(([name, value]) => keyOf(name) === String(value)),
    );
    const parts = [base, names.map((name) => variants[name]![keyOf(name)]), matching.map(({ use }) => use)];
    return resolveClasses(parts, theme, role);
  }

  function classesFor(theme: AnyTheme, options: RecipeOptions<V> = {}): string {
    const look = lookOf(theme);
    const role = semanticRole(theme, options.role) ?? (defaults.role as Role | undefined);
    // A look is shared by themes that differ in the app's keys, and by both modes of a pair.
    if (mayReadAppKeys && !sameData(theme, look.theme))
      return overrideClasses(mergeCached(classesOf(theme, role, options)), options.className);

    let branch = descend(cached(look, config, newBranch), role);
    // A value that has a branch was checked when the branch was made.
    for (let index = 0; index < names.length; index++) {
      const name = names[index]!;
      branch = branch.get(options[name] ?? fallbacks[index]) ?? descend(branch, valueOf(name, options));
    }
    return overrideClasses((branch.classes ??= mergeClasses(classesOf(theme, role, options))), options.className);
  }

  return Object.assign(classesFor, { config });
}
