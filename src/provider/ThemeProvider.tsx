'use client';
import { DirectionProvider, useDirection } from '@base-ui/react/direction-provider';
import { useContext, useMemo, useRef, type ReactElement, type ReactNode } from 'react';
import { ThemeContext, ThemeProvider as StyledThemeProvider } from 'styled-components';
import { findLook, sameData } from '../paints/Look';
import { page } from '../paints/paints';
import { font } from '../paints/themeClasses';
import { recipe } from '../styling/recipe';
import type { AnyTheme, Theme } from '../themes/Theme';
import { contextValue } from './contextTheme';
import { warnIfThemeUnbuilt } from './devChecks';
import { runtimeStyle } from './RuntimeStyle';
import { ModeContext, SettingsContext } from './settings';
import { useHtmlSync, useModeSettings, type ModeOptions } from './useRootMode';
import type { Words } from './words';

const wrapper = recipe({
  variants: { paintPage: { true: [page, font.body], false: 'contents' }, isRoot: { true: '' } },
  compounds: [{ when: { paintPage: true, isRoot: true }, use: 'flow-root min-h-dvh' }],
});

export interface ThemeProviderProps<Own extends string = string, DarkOwn extends string = string> extends ModeOptions {
  /** The theme, or with `darkTheme` the light one. Keys of your own reach styled-components. */
  theme: Theme<Own>;
  /** Makes the provider follow the mode. It needs `mode: 'dark'`; radius, fonts and overrides come from `theme`. */
  darkTheme?: Theme<DarkOwn> | undefined;
  /** Wraps the children in an element with the page's background, text colour and font. */
  paintPage?: boolean | undefined;
  /** Classes for the element that `paintPage` adds. */
  className?: string | undefined;
  /** The reading direction, for layout, arrow keys and overlays. */
  dir?: 'ltr' | 'rtl' | undefined;
  /** Translations of the built-in words. */
  words?: Partial<Words> | undefined;
  /** The CSP nonce for the few style elements that Rolewind renders. */
  nonce?: string | undefined;
  children?: ReactNode;
}

/** Keeps the identity of a value while its content stays the same, so that an inline object re-renders nothing. */
function useStable<T>(value: T): T {
  const kept = useRef(value);
  if (!sameData(kept.current, value)) kept.current = value;
  return kept.current;
}

/** Gives a theme, or a light and a dark one, to everything inside it. Providers nest to any depth. */
export function ThemeProvider<Own extends string = never, DarkOwn extends string = never>(
  props: ThemeProviderProps<Own, DarkOwn>,
): ReactElement {
  const { paintPage, className, dir, nonce, children } = props;
  if (!props.theme) throw new Error('Rolewind: ThemeProvider needs a theme: <ThemeProvider theme={lightTheme}>.');

  const outerValue = useContext(ThemeContext);
  const outerMode = useContext(ModeContext);
  const outerSettings = useContext(SettingsContext);
  const outerDirection = useDirection();
  const ownMode = useModeSettings(props);

  const isPinned = outerMode && props.mode && props.mode !== 'system';
  const theme = useStable(((isPinned && props.mode === 'dark' && props.darkTheme) || props.theme) as AnyTheme);
  const darkTheme = useStable(isPinned ? undefined : (props.darkTheme as AnyTheme | undefined));
  const words = useStable(props.words);

  const look = useMemo(() => findLook(theme, darkTheme), [theme, darkTheme]);
  const value = useMemo(() => contextValue(outerValue, look, theme), [outerValue, look, theme]);
  // As a function, the value replaces the outer one; an object would be merged into it.
  const provide = useMemo(() => () => value, [value]);
  const settings = useMemo(
    () => ({
      dir: dir ?? outerSettings.dir,
      nonce: nonce ?? outerSettings.nonce,
      words: { ...outerSettings.words, ...words },
    }),
    [outerSettings, dir, nonce, words],
  );

  useHtmlSync(outerMode ? undefined : ownMode, look, dir);
  if (process.env.NODE_ENV !== 'production') warnIfThemeUnbuilt(look);

  return (
    <ModeContext.Provider value={outerMode ?? ownMode}>
      <SettingsContext.Provider value={settings}>
        {runtimeStyle(look)}
        <StyledThemeProvider theme={provide}>
          <DirectionProvider direction={dir ?? outerDirection}>
            {paintPage || dir ? (
              <div
                data-slot="theme-provider"
                dir={dir}
                className={wrapper(value, { paintPage, isRoot: !outerMode, className })}
              >
                {children}
              </div>
            ) : (
              children
            )}
          </DirectionProvider>
        </StyledThemeProvider>
      </SettingsContext.Provider>
    </ModeContext.Provider>
  );
}
