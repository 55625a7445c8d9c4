import type { AnyTheme } from '../themes/Theme';
import { INTENSITY_FIELDS } from './fields';
import { roleShades, selectedIntensity } from './roles';
import { ownClasses } from './themeClasses';

/** A short hash (FNV-1a) that is safe in a class or variable name. */
export function shortHash(text: string): string {
  let hash = 0x811c9dc5;
  for (let index = 0; index < text.length; index++) hash = Math.imul(hash ^ text.charCodeAt(index), 0x01000193);
  return (hash >>> 0).toString(36);
}

/** The CSS variable by which the plugin marks a theme as built. Themes with the same classes share one. */
export function builtMarker(theme: AnyTheme): string {
  const roles = [...roleShades(theme)].map(([role, shade]) => [
    shade,
    selectedIntensity(theme, role),
    theme.palettes?.[shade],
  ]);
  const intensities = INTENSITY_FIELDS.map((field) => theme[field]);
  const decisive = [roles, intensities, theme.mode === 'dark', theme.contrast === 'AAA', ownClasses(theme).sort()];
  return `--rw-theme-${shortHash(JSON.stringify(decisive))}`;
}

/** Lists the components that were built, when the plugin's `components` option leaves some out. */
export const COMPONENTS_MARKER = '--rw-components';
