import { readdirSync, readFileSync } from 'node:fs';
import type { Page } from '@playwright/test';
import * as bundled from '../../src/themes';
import { EXTRA } from '../support/extra';
import { axeViolations, computed, expectColor } from '../support/page';
import { expect, test } from './fixtures';
import { entriesOf, inEveryPage, inEveryStory, misfits } from './storybookPages';

/** A story and its portals, without Storybook's hidden placeholders. */
const STORY = 'body > :not(.sb-wrapper, script)';

const preview = (page: Page) => page.frameLocator('#storybook-preview-iframe');

async function chooseInToolbar(page: Page, menu: string, item: string) {
  await page
    .getByRole('region', { name: 'Toolbar' })
    .getByRole('button', { name: new RegExp(`^${menu}`) })
    .click();
  await page.getByRole('option', { name: item, exact: true }).click();
}

test('the toolbar changes the theme and direction of the canvas', async ({ page, openStorybook }) => {
  await openStorybook('?path=/story/actions-button--action');
  const button = preview(page).getByRole('button', { name: 'Login' });
  await expectColor(button, 'background-color', 'blue-200');
  await chooseInToolbar(page, 'Theme', 'sunset');
  await expectColor(button, 'background-color', 'orange-200');
  await chooseInToolbar(page, 'Direction', 'right to left');
  await expect.poll(() => computed(button, 'direction')).toBe('rtl');
  await chooseInToolbar(page, 'Theme', 'all, side by side');
  await expect(button).toHaveCount(Object.keys(bundled).length);
});

test('the toolbar changes the language, and the direction with it', async ({ page, openStorybook }) => {
  await openStorybook('?path=/story/actions-modetoggle--default');
  const toggle = (name: RegExp) => preview(page).getByRole('button', { name }).first();
  await chooseInToolbar(page, 'Language', 'Arabic · العربية');
  await expect(toggle(/^وضع الألوان/)).toHaveCSS('direction', 'rtl');
  await expect(preview(page).locator('html')).toHaveAttribute('lang', 'ar');
  await chooseInToolbar(page, 'Language', 'German · Deutsch');
  await expect(toggle(/^Farbmodus/)).toHaveCSS('direction', 'ltr');
});

test('the toolbar changes a docs page, whose table comes from JSDoc', async ({ page, openStorybook }) => {
  await openStorybook('?path=/docs/actions-button--docs');
  await expect(preview(page).getByText('The label when there are no children')).toBeVisible();
  const pageColor = () => computed(preview(page).locator('.sbdocs-wrapper'), 'background-color');
  const before = await pageColor();
  await chooseInToolbar(page, 'Theme', 'dark');
  await expectColor(preview(page).getByRole('button', { name: 'Login' }).first(), 'background-color', 'blue-950');
  await expect.poll(pageColor).not.toBe(before);
});

test('it has our name, and opens on a page that shows a brand colour at work', async ({ page, openStorybook }) => {
  await openStorybook();
  await expect(preview(page).getByRole('heading', { name: 'Rolewind' })).toBeVisible();
  await expect(page).toHaveTitle(/Rolewind$/);
  await expect(page.getByRole('link', { name: 'Rolewind', exact: true })).toBeVisible();
  await preview(page).getByRole('radio', { name: 'Yellow' }).check();
  await expectColor(preview(page).getByRole('button', { name: 'Send invite' }).first(), 'background-color', '#ffdd00');
});

test('a props table has defaults, and "Show code" a module that can be pasted', async ({ page, openStorybook }) => {
  await openStorybook('iframe.html?id=actions-button--docs&viewMode=docs');
  await expect(
    page
      .getByRole('row', { name: /^variant/ })
      .getByRole('cell')
      .nth(2),
  ).toHaveText('"soft"');
  const example = page.locator('#anchor--actions-button--action');
  await example.getByText('Show code').click();
  await expect(example.locator('pre:visible').first()).toHaveText(
    `import { Button } from 'rolewind'; export function Example() { return <Button role="action" title="Login" variant="soft" size="md" />; }`,
  );
});

test('a knob changes the label, and a click is logged as an action', async ({ page, openStorybook }) => {
  await openStorybook('?path=/story/actions-button--action');
  await expect(page.getByRole('tab', { name: /Knobs/ })).toHaveAttribute('aria-selected', 'true');
  await page.locator('textarea[name="Title"]').fill('Save & close');
  await preview(page).getByRole('button', { name: 'Save & close' }).click();
  await page.getByRole('tab', { name: /Actions/ }).click();
  await expect(page.getByRole('tabpanel').getByText('onClick').first()).toBeVisible();
  await expect(page.getByRole('tab', { name: /Accessibility/ })).toBeVisible();
});

test('dark inside light inside dark each match the nearest provider', async ({ page, openStorybook }) => {
  await openStorybook('iframe.html?id=themes-overview--nested&globals=theme:follow-mode');
  for (const colorScheme of ['light', 'dark'] as const) {
    await page.emulateMedia({ colorScheme });
    for (const [name, color] of Object.entries({
      'Outer dark': 'blue-950',
      Light: 'blue-200',
      'Inner dark': 'blue-950',
    })) {
      await expectColor(page.getByRole('button', { name, exact: true }), 'background-color', color);
    }
  }
});

test("a component's page has its examples, then its props, parts and keys", async ({ page, openStorybook }) => {
  await openStorybook('iframe.html?id=navigation-tabs--docs&viewMode=docs');
  await expect(page.locator('.sbdocs-content > h2')).toHaveText(['Examples', 'Props', 'Parts', 'Keyboard']);
  await expect(page.getByRole('row', { name: 'Home, End Goes to the first or the last tab' })).toBeVisible();
  await expect(page.getByRole('row', { name: /Opens or closes the section/ })).toHaveCount(0);
});

test('a group of inputs leaves the focus working in the stories after it', async ({ page, openStorybook }) => {
  await openStorybook('iframe.html?id=forms-radiogroup--default');
  await page.getByRole('radio').first().waitFor();
  await page.evaluate("__STORYBOOK_ADDONS_CHANNEL__.emit('setCurrentStory', { storyId: 'navigation-tabs--default' })");
  await page.getByRole('tab', { name: 'Overview' }).press('ArrowRight');
  await expect(page.getByRole('tab', { name: 'Builds' })).toBeFocused();
});

test("a guide's links stay in the site, keep the theme and reach their heading", async ({
  page,
  openStorybook,
  storybookUrl,
}) => {
  await openStorybook('?path=/docs/docs-getting-started--docs&globals=theme:dark');
  const [guide, heading] = [
    preview(page).locator('.sbdocs-content'),
    (name: string) => preview(page).locator(`#${name}`),
  ];
  await expect(guide.locator('pre .token.keyword').first()).toBeVisible();
  await guide.locator('a[href$="docs-cli--docs#css"]').first().click();
  await expect(heading('css')).toBeInViewport();
  await expect(page).toHaveURL(`${storybookUrl}/?path=/docs/docs-cli--docs&globals=theme:dark#css`);
  await guide.getByRole('link', { name: 'export <themes…>' }).click();
  await expect(heading('export')).toBeInViewport();
  await openStorybook(page.url().replace(`${storybookUrl}/`, ''));
  await expect(heading('export')).toBeInViewport();

  await openStorybook('?path=/docs/docs-getting-started--docs');
  await guide.getByRole('link', { name: 'examples/vite' }).click();
  await guide.getByText('package.json').click();
  await expect(guide.locator('pre').first()).toContainText('"rolewind"');
});

test(
  "the overview has every component in the toolbar's theme, and leads to its page",
  EXTRA,
  async ({ page, openStorybook }) => {
    await openStorybook('?path=/story/overview--overview&globals=theme:sunset');
    await expectColor(
      preview(page).locator('button', { hasText: 'Publish' }).first(),
      'background-color',
      'orange-700',
    );
    const captions = await preview(page).locator('li:has(> [inert]) > :last-child > *').allTextContents();
    const shown = captions.flatMap((text) => text.split(', '));
    const exported = await Promise.all(['rolewind', 'rolewind/charts'].map((entry) => import(entry)));
    const components = exported.flatMap(Object.keys).filter((name) => /^[A-Z][a-z]/.test(name));
    expect(components).toContain('Button');
    expect(components.filter((name) => !shown.includes(name))).toEqual([]);

    await preview(page).getByLabel('Find a component').fill('breadcrumbsit');
    await expect(preview(page).locator('li:has(> [inert])')).toHaveCount(1);
    await preview(page).getByRole('link', { name: 'Breadcrumbs', exact: true }).click();
    await expect(page).toHaveURL(/path=\/docs\/navigation-breadcrumbs--docs/);
    // An example's link must not take the frame out of the site.
    await preview(page).getByRole('link', { name: 'Workspace' }).click();
    await expect(page).toHaveURL(/path=\/docs\/navigation-breadcrumbs--docs/);
    await expect(preview(page).getByRole('heading', { name: 'Props' })).toBeAttached();
  },
);

test('every docs page renders on a phone in the dark, and every link and picture leads somewhere', async ({
  page,
  storybookUrl,
}) => {
  test.setTimeout(400_000);
  await page.setViewportSize({ width: 375, height: 640 });
  const [targets, links] = [new Set<string>(), new Map<string, string>()];
  const found = await inEveryPage(page, storybookUrl, 'theme:dark', async ({ id }) => {
    const seen = await page.locator('.sbdocs-content').evaluate(async (content) => {
      const own = <Kind extends Element>(selector: string) =>
        [...content.querySelectorAll<Kind>(selector)].filter((each) => !each.closest('.docs-story'));
      const pictures = own<HTMLImageElement>('img').map((img) =>
        img.decode().then(
          () => [],
          () => `${img.src} did not load`,
        ),
      );
      return {
        ids: own('[id]').map(({ id }) => id),
        hrefs: own('a[href]').map((link) => link.getAttribute('href')!),
        broken: (await Promise.all(pictures)).flat(),
      };
    });
    const address = `./?path=/docs/${id}`;
    for (const target of ['', ...seen.ids.map((each) => `#${each}`)]) targets.add(address + target);
    for (const href of seen.hrefs) if (!/^https:/.test(href)) links.set(href.replace(/^#/, `${address}#`), id);
    return [...seen.broken, ...(await misfits(page))];
  });
  const dead = [...links].flatMap(([href, id]) => (targets.has(href) ? [] : `${id}: ${href} leads nowhere`));
  expect([...found, ...dead]).toEqual([]);
  expect(links.size).toBeGreaterThan(100);

  for (const id of ['data-datatable', 'charts-linechart'])
    expect(targets).toContain(`./?path=/docs/${id}--docs#keyboard`);

  const titles = entriesOf('docs').map(({ title }) => title);
  for (const name of readdirSync('docs').filter((each) => each.endsWith('.md'))) {
    expect(titles).toContain(`Guides/${/^# (.+)/.exec(readFileSync(`docs/${name}`, 'utf8'))![1]}`);
  }
});

async function onAPhoneWithNoMotion(page: Page) {
  test.setTimeout(600_000);
  await page.setViewportSize({ width: 320, height: 640 });
  await page.emulateMedia({ reducedMotion: 'reduce' });
}

test('every story passes axe, fits 320 px, and does not move under reduced motion', async ({ page, storybookUrl }) => {
  await onAPhoneWithNoMotion(page);
  const inspect = async () => [
    ...(await misfits(page)),
    ...(await axeViolations(page, { fragment: true, within: STORY })),
  ];
  expect(await inEveryStory(page, storybookUrl, 'theme:light', inspect)).toEqual([]);
});

test('every story fits 320 px from right to left', EXTRA, async ({ page, storybookUrl }) => {
  await onAPhoneWithNoMotion(page);
  expect(await inEveryStory(page, storybookUrl, 'direction:rtl', () => misfits(page))).toEqual([]);
});

for (const theme of Object.values(bundled)) {
  test(`axe finds nothing in any story: ${theme.name}`, EXTRA, async ({ page, storybookUrl }) => {
    test.setTimeout(600_000);
    const inspect = ({ tags }) =>
      axeViolations(page, {
        fragment: true,
        within: STORY,
        // The markup is the same in every theme.
        looksOnly: theme !== bundled.lightTheme,
        // A story that brings AA themes of its own cannot be held to AAA.
        enhanced: theme.contrast === 'AAA' && !tags.includes('own-theme'),
      });
    expect(await inEveryStory(page, storybookUrl, `theme:${theme.name}`, inspect)).toEqual([]);
  });
}
