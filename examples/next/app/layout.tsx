import type { ReactElement, ReactNode } from 'react';
import { AppShell, darkTheme, lightTheme, ModeScript, ModeToggle, ThemeProvider } from 'rolewind';
import './globals.css';
import { LANGUAGES, readLanguage } from './languages';
import { LanguageSwitch } from './LanguageSwitch';
import { Navigation } from './Navigation';

export const metadata = { title: 'Rolewind on Next.js' };

export default async function RootLayout({ children }: { children: ReactNode }): Promise<ReactElement> {
  const { locale, dir, words } = await readLanguage();
  const header = (
    <>
      <LanguageSwitch locale={locale} options={LANGUAGES.map((each) => ({ value: each.locale, label: each.name }))} />
      <ModeToggle />
    </>
  );

  return (
    // ModeScript changes this element's class before React hydrates it.
    <html lang={locale} dir={dir} suppressHydrationWarning>
      <head>
        <ModeScript />
      </head>
      <body>
        <ThemeProvider theme={lightTheme} darkTheme={darkTheme} locale={locale} dir={dir} words={words} paintPage>
          <AppShell sidebar={<Navigation />} header={header}>
            {children}
          </AppShell>
        </ThemeProvider>
      </body>
    </html>
  );
}
