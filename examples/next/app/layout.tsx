import NextLink from 'next/link';
import type { ReactElement, ReactNode } from 'react';
import { Button, Container, darkTheme, FlexRow, lightTheme, ModeScript, ModeToggle, ThemeProvider } from 'rolewind';
import './globals.css';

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
          <Container dimensions={{ maxWidth: 'max-w-3xl' }} spacing={{ padding: 'p-4' }}>
            <FlexRow as="nav" spacing={{ gap: 'gap-1', margin: 'mb-8' }}>
              <Button variant="ghost" render={<NextLink href="/" />}>
                Themes
              </Button>
              <Button variant="ghost" render={<NextLink href="/contact" />}>
                Contact
              </Button>
              <ModeToggle className="ms-auto" />
            </FlexRow>
            <main>{children}</main>
          </Container>
        </ThemeProvider>
      </body>
    </html>
  );
}
