import type { ReactElement, ReactNode } from 'react';
import { AppShell, darkTheme, lightTheme, ModeScript, ModeToggle, ThemeProvider } from 'rolewind';
import './globals.css';
import { Navigation } from './Navigation';

export const metadata = { title: 'Rolewind on Next.js' };

export default function RootLayout({ children }: { children: ReactNode }): ReactElement {
  return (
    // ModeScript changes this element's class before React hydrates it.
    <html lang="en" suppressHydrationWarning>
      <head>
        <ModeScript />
      </head>
      <body>
        <ThemeProvider theme={lightTheme} darkTheme={darkTheme} paintPage>
          <AppShell sidebar={<Navigation />} header={<ModeToggle className="ms-auto" />}>
            {children}
          </AppShell>
        </ThemeProvider>
      </body>
    </html>
  );
}
