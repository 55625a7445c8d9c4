import type { AnyTheme, Intensity, Role } from '../themes/Theme';

export const BUILT_IN_ROLES = ['neutral', 'action', 'secondaryAction', 'danger', 'warning', 'success', 'info'] as const;

export type BuiltInRole = (typeof BUILT_IN_ROLES)[number];

export const isBuiltInRole = (role: string): boolean => (BUILT_IN_ROLES as readonly string[]).includes(role);

/** The shade of every role in a theme: the built-in roles, then its own. */
export function roleShades(theme: AnyTheme): Map<string, string> {
  const builtIn = BUILT_IN_ROLES.map((role) => [role, theme[`${role}Color`] ?? theme.actionColor] as const);
  return new Map([...builtIn, ...Object.entries(theme.roles ?? {})]);
}

/** Every role that a theme has, its own included. */
export const themeRoles = (theme: AnyTheme): Role[] => [...roleShades(theme).keys()] as Role[];

export const selectedIntensity = (theme: AnyTheme, role: string): Intensity =>
  theme.selectedIntensities?.[role as Role] ?? theme.selectedIntensity;

/** A role as class names spell it: `secondary-action`. */
export const roleInClass = (role: string): string => role.replace(/[A-Z]/g, '-$&').toLowerCase();

/** The shade that a role has in every run-time theme. */
export const runtimeShade = (role: string): string => `runtime-${roleInClass(role)}`;

/** One role for each set of roles that paint alike, as `info` and `action` usually do. `neutral` is like no other. */
export function distinctRoles(theme: AnyTheme): Role[] {
  const byLook = [...roleShades(theme)].map(
    ([role, shade]) => [`${shade} ${selectedIntensity(theme, role)} ${role === 'neutral'}`, role] as const,
  );
  return [...new Map(byLook).values()] as Role[];
}
