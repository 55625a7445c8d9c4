'use client';
import { CSPProvider } from '@base-ui/react/csp-provider';
import { DirectionProvider, useDirection } from '@base-ui/react/direction-provider';
import { useContext, useMemo, type ReactElement, type ReactNode } from 'react';
import { ThemeProvider as StyledThemeProvider } from 'styled-components';
import { page } from '../paints/paints';
import { font } from '../paints/themeClasses';
import { recipe } from '../styling/recipe';
import type { Theme } from '../themes/Theme';
import { warnIfThemeUnbuilt } from './devChecks';
import { warnIfHostMisread } from './mode/hostChecks';
import { watchContrast } from './readability/watchContrast';
import { runtimeStyle } from './RuntimeStyle';
import { ModeContext, SettingsContext, type Container } from './settings';
import { warnIfNotWords } from './words/checkWords';
import { checkedLocale } from './words/useLocale';
import { useProvidedTheme } from './useProvidedTheme';
import { useHtmlSync, useModeSettings, type ModeOptions } from './mode/useRootMode';
import { useStable } from './useStable';
import type { Words } from './words/commonWords';

const wrapper = recipe({
  variants: { paintPage: { true: [page, font.body], false: 'contents' }, isRoot: { true: '' } },
  compounds: [{ when: { paintPage: true, isRoot: true }, use: 'flow-root min-h-dvh' }],
});

export interface ThemeProviderProps<Own extends string = string, DarkOwn extends string = string> extends ModeOptions {
  /** The theme, or with `darkTheme` the light one. Keys of your own reach styled-components. A nested provider may leave it out. */
  theme?: Theme<Own> | undefined;
  /** Makes the provider follow the mode. It needs `mode: 'dark'`; all but colours come from `theme`. */
  darkTheme?: Theme<DarkOwn> | undefined;
  /** Wraps the children in an element with the page's background, text colour and font. */
  paintPage?: boolean | undefined;
  /** Classes for the element that `paintPage` adds. */
  className?: string | undefined;
  /** The reading direction, for layout, arrow keys and overlays. */
  dir?: 'ltr' | 'rtl' | undefined;
  /** Translations of the built-in words: a language from `rolewind/locales`, or any of your own. */
  words?: Partial<Words> | undefined;
  /** A language tag such as `de-DE`, for every component that formats or sorts numbers, dates or text. */
  locale?: string | undefined;
  /** Where every popup, dialog and toast is rendered. Default: `<body>`. */
  container?: Container | undefined;
  /** The CSP nonce for the few style and script elements that Rolewind renders. */
  nonce?: string | undefined;
  /** Warns, in development, of text that your classes or styles make hard to read. Default: `true`. */
  checkContrast?: boolean | undefined;
  children?: ReactNode;
}

/** Gives a theme, or a light and a dark one, to everything inside it. Providers nest to any depth. */
export function ThemeProvider<Own extends string = never, DarkOwn extends string = never>(
  props: ThemeProviderProps<Own, DarkOwn>,
): ReactElement {
  const { paintPage, className, dir, nonce, locale, container, children } = props;
  const outerMode = useContext(ModeContext);
  const outerSettings = useContext(SettingsContext);
  const outerDirection = useDirection();
  const ownMode = useModeSettings(props);

  const { look, value, wrap } = useProvidedTheme(props, outerMode ?? ownMode, outerMode && props.mode);
  const words = useStable(props.words);
  // As a function, the value replaces the outer one; an object would be merged into it.
  const provide = useMemo(() => () => value, [value]);
  const settings = useMemo(
    () => ({
      dir: dir ?? outerSettings.dir,
      nonce: nonce ?? outerSettings.nonce,
      locale: locale ? checkedLocale(locale) : outerSettings.locale,
      container: container ?? outerSettings.container,
      words: { ...outerSettings.words, ...words },
    }),
    [outerSettings, dir, nonce, locale, container, words],
  );

  useHtmlSync(outerMode ? undefined : ownMode, look, { dir, paintPage });
  if (process.env.NODE_ENV !== 'production') {
    warnIfThemeUnbuilt(look);
    warnIfNotWords(words);
    if (props.host && look.dark) warnIfHostMisread();
  }

  // A host has its own `dir` on the page.
  const hasBox = paintPage || (dir && !props.host);
  let content: ReactNode = (
    <StyledThemeProvider theme={provide}>
      <DirectionProvider direction={dir ?? outerDirection}>
        {hasBox ? (
          <div
            data-rw=""
            data-slot="theme-provider"
            dir={dir}
            className={wrapper(value, { paintPage, isRoot: !outerMode, className })}
          >
            {wrap(children)}
          </div>
        ) : (
          wrap(children)
        )}
      </DirectionProvider>
    </StyledThemeProvider>
  );
  if (process.env.NODE_ENV !== 'production') content = watchContrast(content, 'ThemeProvider', look, props);

  return (
    <ModeContext.Provider value={outerMode ?? ownMode}>
      <SettingsContext.Provider value={settings}>
        {runtimeStyle(look, !!container)}
        {/* Only a provider that has the prop replaces the app's own Base UI settings. */}
        {'nonce' in props ? <CSPProvider nonce={settings.nonce}>{content}</CSPProvider> : content}
      </SettingsContext.Provider>
    </ModeContext.Provider>
  );
}
