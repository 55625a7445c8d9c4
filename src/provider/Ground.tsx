'use client';
import { useContext, type ReactNode } from 'react';
import { ThemeContext } from 'styled-components';
import { assertRole } from '../paints/definePaint';
import { cached } from '../paints/Look';
import { shownTheme } from '../paints/lookOf';
import type { AnyTheme, Role } from '../themes/Theme';
import { contextValue, lookIn } from './contextTheme';
import { withOwnStyle } from './RuntimeStyle';
import { resolveLook } from './useTheme';

/** What content can lie on: the page, a surface, an inverted area or a role's tint. */
export type Background = 'page' | 'surface' | 'inverted' | Role;

export const NEUTRAL_GROUNDS: readonly string[] = ['page', 'surface', 'inverted'];

export interface GroundProps {
  /** The background that you painted behind the children. Without it, only `theme` is passed down. */
  on?: Background | undefined;
  /** The theme that you painted it with. Default: the nearest. */
  theme?: AnyTheme | undefined;
  children?: ReactNode;
}

/** Tells the components inside what they lie on, so that their text and rings stay readable. Renders no element. */
export function Ground({ on, theme, children }: GroundProps): ReactNode {
  const outer = useContext(ThemeContext);
  const outerLook = lookIn(outer);
  const themeLook = resolveLook(outer, theme);
  if (process.env.NODE_ENV !== 'production' && on) assertRole(themeLook, on, 'background', NEUTRAL_GROUNDS);
  const look = on ? themeLook.on(on) : themeLook;

  // Kept with the look, so that a thousand badges in a table share one.
  const value =
    look === outerLook
      ? outer
      : cached(look, outer ?? Ground, () => contextValue(look, shownTheme(look, outer), outer));
  const provider = <ThemeContext.Provider value={value}>{children}</ThemeContext.Provider>;
  return look.scope === outerLook?.scope ? provider : withOwnStyle(provider, look);
}
