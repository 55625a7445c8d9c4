import * as bundled from '../src/themes/index';
import type { Theme } from '../src/themes/index';

/** Every exported theme, with `lightTheme` and `darkTheme` first. */
export const themes: Theme[] = [...new Set([bundled.lightTheme, bundled.darkTheme, ...Object.values(bundled)])];

export const FOLLOW_MODE = 'follow-mode';
export const SIDE_BY_SIDE = 'side-by-side';

export const themeNamed = (name: unknown): Theme => themes.find((theme) => theme.name === name) ?? bundled.lightTheme;
