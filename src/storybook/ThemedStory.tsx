// Its layout is inline, since an app's Tailwind does not scan this file.
import { useEffect, type ReactElement, type ReactNode } from 'react';
import { ThemeProvider, type ThemeProviderProps } from '../provider/ThemeProvider';
import { directionOf, FOLLOW_LANGUAGE } from './languageChoices';
import { FOLLOW_MODE, SIDE_BY_SIDE, type ThemeChoices } from './themeChoices';

export interface StoryContext {
  globals: Record<string, unknown>;
  viewMode?: string;
}

/** The props that an app gives its own provider, beside the themes. */
export type SharedProviderProps = Pick<ThemeProviderProps, 'locale' | 'words' | 'nonce'>;

interface ThemedStoryProps {
  choices: ThemeChoices;
  provider: SharedProviderProps;
  context: StoryContext;
  children: ReactNode;
}

const PADDED = { padding: 'clamp(1rem, 3vw, 1.5rem)' };
const COLUMNS = { display: 'grid', gridTemplateColumns: 'repeat(auto-fit, minmax(min(100%, max(24rem, 34%)), 1fr))' };
const CAPTION = { margin: '0 0 1rem', font: '0.75rem ui-monospace, monospace' };

/** Overlays are outside the story's element, and take their fonts and voice from the page's language. */
function usePageLanguage(locale: string | undefined): void {
  useEffect(() => {
    if (!locale) return;
    const html = document.documentElement;
    const before = html.lang;
    html.lang = locale;
    return () => void (html.lang = before);
  }, [locale]);
}

/** A story in the theme, language and direction that the toolbar shows. */
export function ThemedStory({
  choices,
  provider,
  context: { globals, viewMode },
  children,
}: ThemedStoryProps): ReactElement {
  const { locale } = provider;
  const dir = globals.direction === FOLLOW_LANGUAGE ? directionOf(locale) : globals.direction === 'rtl' ? 'rtl' : 'ltr';
  usePageLanguage(viewMode === 'docs' ? undefined : locale);
  // The outermost provider fills the window when it paints the page, so this one paints none.
  const inPart = (content: ReactNode, manageHtml = false): ReactElement => (
    <ThemeProvider
      {...provider}
      {...(manageHtml ? choices.pair : { theme: choices.themes[0] })}
      manageHtml={manageHtml}
    >
      {content}
    </ThemeProvider>
  );

  if (globals.theme === SIDE_BY_SIDE) {
    const panels = choices.themes.map((theme) => (
      <ThemeProvider key={theme.name} theme={theme} dir={dir} paintPage>
        <div style={PADDED} lang={locale}>
          <p style={CAPTION}>{theme.name}</p>
          {children}
        </div>
      </ThemeProvider>
    ));
    return inPart(<div style={COLUMNS}>{panels}</div>);
  }

  const pair = globals.theme === FOLLOW_MODE && choices.pair;
  const page = (
    <ThemeProvider {...provider} {...(pair || { theme: choices.named(globals.theme) })} dir={dir} paintPage>
      <div style={PADDED} lang={locale}>
        {children}
      </div>
    </ThemeProvider>
  );
  // On a docs page, the stories share `<html>` with the page around them.
  return viewMode === 'docs' ? inPart(page, !!pair) : page;
}
