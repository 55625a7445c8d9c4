import { execFileSync } from 'node:child_process';
import { lightTheme } from '../../src/themes';
import { computed, contrastOf, expectColor, watchConsole } from '../support/page';
import { bundle, expect, test } from './fixtures';

for (const [mode, rest, hover, pressed] of [
  ['light', 'blue-200', 'blue-300', 'blue-600'],
  ['dark', 'blue-950', 'blue-900', 'blue-600'],
] as const) {
  test(`a soft button is readable in each state: ${mode}`, async ({ page, openScene }) => {
    await openScene('Buttons', { mode });
    const button = page.getByRole('button', { name: 'Soft' });
    for (const [enter, color] of [
      [async () => undefined, rest],
      [() => button.hover(), hover],
      [() => page.mouse.down(), pressed],
    ] as const) {
      await enter();
      await expectColor(button, 'background-color', color);
      await expect.poll(() => contrastOf(button)).toBeGreaterThan(4.5);
    }
  });

  test(`className wins, and the keyboard shows a ring: ${mode}`, async ({ page, openScene }) => {
    await openScene('Buttons', { mode });
    await expectColor(page.getByText('Overridden'), 'background-color', 'pink-200');
    await expectColor(page.getByText('Dark override'), 'background-color', mode === 'dark' ? 'pink-900' : 'blue-200');

    await page.getByRole('textbox').press('Tab');
    const focused = page.locator(':focus');
    expect([await computed(focused, 'outline-style'), await computed(focused, 'outline-width')]).toEqual([
      'solid',
      '2px',
    ]);
    expect(await contrastOf(focused, 'outline-color')).toBeGreaterThan(3);
  });
}

test('a loading button keeps its width and blocks an implicit submit', async ({ page, openScene }) => {
  await openScene('Buttons');
  const button = page.getByRole('button', { name: 'Save changes' });
  const before = await button.boundingBox();
  await button.press('Enter');
  await expect(button).toHaveAttribute('aria-busy', 'true');
  await expect(button).toBeFocused();
  expect(await button.boundingBox()).toEqual(before);

  await button.press('Space');
  await page.getByRole('textbox').press('Enter');
  await expect(page.getByRole('status')).toHaveText('1');
});

test('a chosen mode beats the OS, and reaches another tab', async ({ page, context, openScene }) => {
  await openScene('Buttons', { mode: 'dark' });
  const other = await context.newPage();
  await other.emulateMedia({ colorScheme: 'dark' });
  await other.goto(page.url());
  await expectColor(other.getByText('Soft'), 'background-color', 'blue-950');
  await page.getByRole('button', { name: 'Colour mode: System' }).click();
  for (const tab of [page, other]) await expectColor(tab.getByText('Soft'), 'background-color', 'blue-200');
});

test('a server-rendered page is dark without its bundle, then hydrates with an empty console', async ({
  page,
  scenesUrl,
}) => {
  const app = `
    import { Button, darkTheme, lightTheme, ModeScript, ModeToggle, ThemeProvider } from 'rolewind';
    const app = (
      <html lang="en" suppressHydrationWarning>
        <head><link rel="stylesheet" href="/scenes.css" /><ModeScript nonce="n0nce" /></head>
        <body>
          <ThemeProvider theme={lightTheme} darkTheme={darkTheme} paintPage><Button role="action" title="Login" /><ModeToggle /></ThemeProvider>
        </body>
      </html>
    );`;
  const server = await bundle(
    `${app} console.log('<!doctype html>' + require('react-dom/server').renderToString(app));`,
    { platform: 'node' },
  );
  const body = execFileSync(process.execPath, ['--input-type=commonjs'], { input: server, encoding: 'utf8' });
  const headers = { 'content-type': 'text/html', 'content-security-policy': "script-src 'nonce-n0nce' 'self'" };
  await page.route('**/ssr', (route) => route.fulfill({ body, headers }));
  const client = await bundle(`${app} import { hydrateRoot } from 'react-dom/client'; hydrateRoot(document, app);`);
  await page.route('**/client.js', (route) => route.fulfill({ body: client, contentType: 'text/javascript' }));

  const messages = watchConsole(page);
  await page.addInitScript(() => localStorage.setItem('rolewind-mode', 'dark'));
  await page.goto(`${scenesUrl}/ssr`);
  await expectColor(page.getByText('Login'), 'background-color', 'blue-950');
  expect(await computed(page.locator('html'), 'color-scheme')).toBe('dark');

  await page.evaluate(() => {
    const { classList } = document.documentElement;
    new MutationObserver(() => classList.contains('dark') || console.error('flashed light')).observe(
      document.documentElement,
      { attributes: true },
    );
  });
  await page.addScriptTag({ url: '/client.js' });
  await expect(page.getByRole('button', { name: 'Colour mode: Dark' })).toBeVisible();
  await page.waitForTimeout(300);
  expect(messages).toEqual([]);
});

test('a theme that the plugin never saw warns once in development, and production has no such check', async ({
  page,
  openScene,
}) => {
  const source = `
    import { createRoot } from 'react-dom/client';
    import { Button, lightTheme, ThemeProvider } from 'rolewind';
    const stray = { ...lightTheme, name: 'stray', actionColor: 'lime' };
    const edited = { ...lightTheme, actionColor: 'indigo' };
    createRoot(document.body.appendChild(document.createElement('div'))).render(
      <ThemeProvider theme={{ ...lightTheme, name: 'renamed', radius: 'full' }}>
        <ThemeProvider theme={stray}><Button title="One" /><Button title="Two" theme={{ ...stray }} /></ThemeProvider>
        <Button title="Three" theme={edited} />
      </ThemeProvider>,
    );`;
  await openScene('Buttons');
  const messages = watchConsole(page);
  await page.addScriptTag({ content: await bundle(source) });
  await expect
    .poll(() => messages)
    .toEqual([
      expect.stringMatching(/theme "stray" was not given.*rolewind\(\{ themes/),
      expect.stringMatching(/"light" differs from.*out of date/),
    ]);
  expect(await bundle(source, { production: true })).not.toMatch(/was not given|--rw-theme-|did you mean/);
});

test('a component outside the plugin’s components option warns once in development', async ({ page }) => {
  const { stylesheet } = await import('../../dist/esm/tailwind/stylesheet.js');
  const css = await stylesheet({ themes: [lightTheme], components: ['Dialog'] });
  await page.setContent(`<style>${css}</style><div id="root"></div>`);
  const messages = watchConsole(page);
  const source = `
    import { createRoot } from 'react-dom/client';
    import { Badge, Dialog, lightTheme, ThemeProvider } from 'rolewind';
    createRoot(document.getElementById('root')).render(<ThemeProvider theme={lightTheme}><Dialog title="Title" trigger="Open" open><Badge /><Badge /></Dialog></ThemeProvider>);`;
  await page.addScriptTag({ content: await bundle(source) });
  await expect.poll(() => messages).toEqual([expect.stringContaining('Add "Badge" to the plugin')]);
});
