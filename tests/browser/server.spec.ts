// Server HTML from Node, hydrated in a browser that has another language and a strict policy.
import { execFileSync } from 'node:child_process';
import type { Page } from '@playwright/test';
import { slot, watchConsole } from '../support/page';
import { bundle, expect, test } from './fixtures';

test.use({ locale: 'de-DE', timezoneId: 'Pacific/Auckland' });

const CONTROLS = `
  <R.Progress value={40} showValue /><R.Slider defaultValue={1234.5} max={2469} step={0.5} showValue aria-label="Slider" />
  <R.NumberField defaultValue={1234.5} /><R.Combobox options={['a']} /><R.DatePicker defaultValue="2026-09-16" />
  <R.Calendar locale="pt-BR" defaultValue="2026-09-16" monthSelects /><R.Pagination pageCount={3} />
  <R.ScrollArea><R.Slider defaultValue={50} aria-label="Inner" /></R.ScrollArea>`;

/** Serves the HTML, and gives the function that hydrates it. */
async function serve(page: Page, url: string, jsx: string, policy = '') {
  const app = `import * as R from 'rolewind'; import { CSPProvider } from '@base-ui/react/csp-provider'; const app = ${jsx};`;
  const input = await bundle(`${app} console.log(require('react-dom/server').renderToString(app));`, {
    platform: 'node',
  });
  const html = execFileSync(process.execPath, ['--input-type=commonjs'], { input, encoding: 'utf8' }).trim();
  const body = `<!doctype html><meta charset="utf-8"><link rel="stylesheet" href="/scenes.css"><div id="root">${html}</div>`;
  const client = await bundle(
    `${app} import { hydrateRoot } from 'react-dom/client'; hydrateRoot(document.getElementById('root'), app);`,
  );
  await page.route('**/ssr', (route) =>
    route.fulfill({ body, headers: { 'content-type': 'text/html', 'content-security-policy': policy } }),
  );
  await page.route('**/client.js', (route) =>
    route.fulfill({ body: client, contentType: 'text/javascript; charset=utf-8' }),
  );
  await page.goto(`${url}/ssr`);
  return async () => {
    await page.addScriptTag({ url: '/client.js' });
    await expect(async () => {
      await page.getByRole('button', { name: /Page (2|۲)/ }).click();
      await expect(page.getByText(/^Page (2 of 3|۲ of ۳)$/)).toBeAttached({ timeout: 300 });
    }).toPass();
  };
}

for (const [locale, number] of [
  [undefined, '1.234,5'],
  ['fr-FR', '1 234,5'],
  ['fa', '۱٬۲۳۴٫۵'],
]) {
  test(`hydration is clean in a German browser with no week data, and the locale ${locale}`, async ({
    page,
    scenesUrl,
  }) => {
    await page.addInitScript(() => ['getWeekInfo', 'weekInfo'].forEach((name) => delete Intl.Locale.prototype[name]));
    const messages = watchConsole(page);
    const hydrate = await serve(
      page,
      scenesUrl,
      `<R.ThemeProvider theme={R.lightTheme} locale={${JSON.stringify(locale)}}>${CONTROLS}</R.ThemeProvider>`,
    );
    await hydrate();
    await expect(slot(page, 'slider-value')).toHaveText(number!);
    expect((await slot(page, 'number-field').inputValue()).replace(/\s/, ' ')).toBe(number);
    await expect(slot(page, 'calendar-weekday').first()).toHaveText('dom.');
    expect(messages).toEqual([]);
  });
}

test('a moment is on the server’s page only in a zone that it was given, and hydrates on the reader’s clock', async ({
  page,
  scenesUrl,
}) => {
  const messages = watchConsole(page);
  // In Tokyo it is 2:30 on the day when this browser's own clock skips that time.
  const moment = `name="at" required defaultValue="2026-09-26T17:30:00Z"`;
  const hydrate = await serve(
    page,
    scenesUrl,
    `<R.ThemeProvider theme={R.lightTheme}><form><R.DateTimePicker ${moment} /><R.DateTimePicker ${moment} timeZone="Asia/Tokyo" />
      </form><R.DateTimePicker /><R.Confirmer /><R.Pagination pageCount={3} /></R.ThemeProvider>`,
  );
  const seen = () =>
    slot(page, 'date-time-parts').evaluateAll((all) =>
      all.slice(0, 2).map((parts) =>
        [...parts.children]
          .map((each) => each['value'] ?? each.textContent)
          .join(' ')
          .trim(),
      ),
    );
  const sent = () => page.evaluate(`document.forms[0].checkValidity() && new FormData(document.forms[0]).getAll('at')`);
  expect(await seen()).toEqual(['', 'Sep 27, 2026 2:30 AM GMT+9']);
  expect(await sent()).toEqual(['2026-09-26T17:30:00Z', '2026-09-26T17:30:00Z']);

  await hydrate();
  expect(await seen()).toEqual(['Sep 27, 2026 6:30 AM GMT+13', 'Sep 27, 2026 2:30 AM GMT+9']);
  for (const place of [1, 0]) await slot(page, 'date-time-time').nth(place).fill('2:45');
  await page.keyboard.press('Tab');
  await expect(page.getByRole('alert')).toHaveText(/^2:45 AM does not exist/);
  await slot(page, 'date-time-time').first().fill('3:00');
  await page.keyboard.press('Tab');
  expect(await sent()).toEqual(['2026-09-26T14:00:00Z', '2026-09-26T17:45:00Z']);
  expect(messages).toEqual([]);
});

for (const [owner, jsx] of Object.entries({
  'the provider': `<R.ThemeProvider theme={R.lightTheme} nonce="n0nce">${CONTROLS}</R.ThemeProvider>`,
  'the app': `<CSPProvider nonce="n0nce"><R.ThemeProvider theme={R.lightTheme}>${CONTROLS}</R.ThemeProvider></CSPProvider>`,
})) {
  test(`every script has the nonce of ${owner}`, async ({ page, scenesUrl }) => {
    const messages = watchConsole(page);
    const policy = "script-src 'self' 'nonce-n0nce'; style-src 'self' 'nonce-n0nce'; style-src-attr 'unsafe-inline'";
    const hydrate = await serve(page, scenesUrl, jsx, policy);
    for (const thumb of await slot(page, 'slider-thumb').all()) await expect(thumb).toBeVisible();
    await hydrate();
    expect(messages).toEqual([]);
  });
}

test('under a policy that blocks style attributes too, controls are whole once hydrated', async ({
  page,
  scenesUrl,
}) => {
  const jsx = `<R.ThemeProvider theme={R.lightTheme} nonce="n0nce">${CONTROLS}</R.ThemeProvider>`;
  const hydrate = await serve(page, scenesUrl, jsx, "default-src 'self' 'nonce-n0nce'");
  await hydrate();
  expect((await slot(page, 'progress-bar').boundingBox())!.width).toBeCloseTo(1280 * 0.4, 0);
  const unstyled = await page
    .locator('#root [style]')
    .evaluateAll((all) =>
      all.filter((each) => each.getAttribute('style') && !each.style.length).map((each) => each.outerHTML.slice(0, 80)),
    );
  expect(unstyled).toEqual([]);
});

test('an avatar’s picture shows before any script has run', async ({ page, scenesUrl }) => {
  const src = `data:image/svg+xml,%3Csvg xmlns='http://www.w3.org/2000/svg' width='9' height='9'/%3E`;
  await serve(
    page,
    scenesUrl,
    `<R.ThemeProvider theme={R.lightTheme}><R.Avatar name="Team" src="${src}" /></R.ThemeProvider>`,
  );
  expect(await slot(page, 'avatar-image').boundingBox()).toEqual(await slot(page, 'avatar').boundingBox());
});

test('a Form has its errors in server HTML, and checks a submit that came before hydration', async ({
  page,
  scenesUrl,
}) => {
  const messages = watchConsole(page);
  const hydrate = await serve(
    page,
    scenesUrl,
    `<R.ThemeProvider theme={R.lightTheme}>
      <R.Form errors={{ old: 'Stale' }}><R.Field label="Old"><R.Input name="old" /></R.Field></R.Form>
      <R.Form action={async (data) => ({ errors: { name: data.get('intent') + ' ' + data.get('name') } })}>
        <R.Field label="Name"><R.Input name="name" /></R.Field>
        <R.Button type="submit" name="intent" value="add" title="Add" />
      </R.Form>
      <R.Pagination pageCount={3} />
    </R.ThemeProvider>`,
  );
  await expect(page.getByLabel('Old')).toHaveAccessibleDescription('Stale');
  await page.getByLabel('Name').fill('early');
  await page.getByText('Add').click();
  await hydrate();
  await expect(page.getByRole('alert')).toHaveText(['Stale', 'add early']);
  await expect(page.getByLabel('Name')).toHaveValue('early');
  expect(messages).toEqual([]);
});
