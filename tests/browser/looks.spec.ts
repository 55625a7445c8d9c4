import { readFileSync } from 'node:fs';
import type { Locator, Page } from '@playwright/test';
import colors from 'tailwindcss/colors';
import { axeViolations, computed, contrastOf, expectColor } from '../support/page';
import { expect, test } from './fixtures';

const box = async (target: Locator) => (await target.boundingBox())!;

test('a responsive width and a horizontal card change at their breakpoint', async ({ page, openScene }) => {
  await openScene('Responsive');
  for (const [width, share, isBeside] of [
    [767, 1, false],
    [768, 0.5, true],
  ] as const) {
    await page.setViewportSize({ width, height: 600 });
    expect((await box(page.getByTestId('box'))).width).toBe((width - 32) * share);
    const [image, title] = [await box(page.getByRole('img')), await box(page.getByRole('heading'))];
    expect([title.x > image.x + image.width, title.y > image.y + image.height]).toEqual([isBeside, !isBeside]);
  }
});

test('themeColor gives the colour of the class, in both modes', async ({ page, openScene }) => {
  for (const [mode, color] of [
    ['light', 'blue-300'],
    ['dark', 'blue-900'],
  ] as const) {
    await openScene('Styled', { mode });
    await page.getByText('Card').hover();
    await expectColor(page.getByText('Card'), 'border-top-color', color);
  }
});

test('controls of one size share a height and a radius', async ({ page, openScene }) => {
  await page.setViewportSize({ width: 2000, height: 600 });
  await openScene('Controls');
  for (const [size, height] of Object.entries({ sm: 32, md: 36, lg: 44 })) {
    const controls = page.getByTestId(size).locator('> [data-slot]:not([aria-hidden])');
    const shapes = await controls.evaluateAll((all) =>
      all.map((each) => `${each.getBoundingClientRect().height} ${getComputedStyle(each).borderRadius}`),
    );
    expect(shapes).toEqual(Array(9).fill(`${height} 6px`));
  }
});

/** Tabs through the page, and gives the ring on each focused element or on the frame around it. */
async function focusRings(page: Page) {
  const rings: string[] = [];
  for (let stop = 0; stop < 60; stop++) {
    await page.keyboard.press('Tab');
    const ring = await page.evaluate(() => {
      const focused = document.activeElement!;
      if (focused === document.body) return undefined;
      const styles = [focused, focused.parentElement!, focused.parentElement!.parentElement!].map((each) =>
        getComputedStyle(each),
      );
      const drawn = styles.find(({ outlineStyle, clipPath }) => outlineStyle !== 'none' && clipPath === 'none');
      return drawn ? `${drawn.outlineWidth} ${drawn.outlineStyle}` : `none on ${focused.outerHTML.slice(0, 80)}`;
    });
    if (!ring) break;
    rings.push(ring);
  }
  return rings;
}

for (const forcedColors of ['none', 'active'] as const) {
  test(`every tab stop shows the one focus ring: forced colours ${forcedColors}`, async ({ page, openScene }) => {
    await page.emulateMedia({ forcedColors });
    await openScene('Gallery');
    const rings = await focusRings(page);
    expect(rings.length).toBeGreaterThan(25);
    expect([...new Set(rings)]).toEqual(['2px solid']);
  });
}

test('in forced colours, every state still looks different', async ({ page, openScene }) => {
  await page.emulateMedia({ forcedColors: 'active', reducedMotion: 'reduce' });
  await openScene('Gallery');
  const slot = (name: string) => page.locator(`[data-slot=${name}]`).first();
  const changes: [Locator, () => Promise<unknown>][] = [
    [slot('checkbox-row'), () => slot('checkbox').click()],
    [slot('switch-row'), () => slot('switch').click()],
    [slot('radio-row'), () => slot('radio').press('ArrowDown')],
    [slot('segment'), () => slot('segment-input').press('ArrowRight')],
    [slot('slider'), () => page.getByRole('slider').press('End')],
    [slot('tabs-trigger'), () => page.getByRole('tab').last().click()],
    [page.getByRole('button', { name: /March 12/ }), () => page.getByRole('button', { name: /March 25/ }).click()],
    [page.getByRole('button', { name: 'Page 1' }), () => page.getByRole('button', { name: 'Page 3' }).click()],
  ];
  for (const [target, change] of changes) {
    const before = await target.screenshot();
    await change();
    await page.mouse.click(1, 1);
    expect(before.equals(await target.screenshot()), `${target}`).toBe(false);
  }
});

test('right to left, arrow keys follow the screen', async ({ page, openScene }) => {
  await openScene('Gallery', { dir: 'rtl' });
  await page.getByRole('slider').press('ArrowLeft');
  await expect(page.getByRole('slider')).toHaveValue('41');
  await page.getByRole('button', { name: /March 12/ }).press('ArrowLeft');
  await expect(page.getByRole('button', { name: /March 13/ })).toBeFocused();
  const [track, thumb] = [await box(page.getByRole('switch')), await box(page.locator('[data-slot=switch-thumb]'))];
  expect(thumb.x - track.x).toBeLessThan(track.width / 4);

  const arrow = page.getByRole('button', { name: 'Next page' }).locator('path');
  expect(await computed(arrow, 'transform')).toBe('matrix(-1, 0, 0, 1, 0, 0)');
  await page.locator('main').evaluate((main) => main.setAttribute('dir', 'ltr'));
  expect(await computed(arrow, 'transform')).toBe('matrix(1, 0, 0, 1, 0, 0)');
});

test('changing only actionColor leaves no trace of the old hue', async ({ page, openScene }) => {
  const usesHue = (shade: string) =>
    page.locator('main *').evaluateAll((all, values) => {
      const probe = document.body.appendChild(document.createElement('i'));
      const hue = values.map((value) => ((probe.style.color = value), getComputedStyle(probe).color));
      const properties = [
        'color',
        'background-color',
        'border-top-color',
        'outline-color',
        'stroke',
        'accent-color',
        'caret-color',
      ];
      return all.filter((each) =>
        properties.some((name) => hue.includes(getComputedStyle(each).getPropertyValue(name))),
      ).length;
    }, Object.values<string>(colors[shade]));

  await openScene('Gallery');
  const inBlue = await usesHue('blue');
  await openScene('Teal');
  expect(inBlue).toBeGreaterThan(30);
  expect([await usesHue('blue'), await usesHue('teal')]).toEqual([0, inBlue]);
});

for (const dir of [undefined, 'rtl'] as const) {
  test(`long unbroken text stays inside 320 px: ${dir ?? 'ltr'}`, async ({ page, openScene }) => {
    await page.setViewportSize({ width: 320, height: 640 });
    await openScene('LongText', { dir });
    const spills = await page
      .locator('main > * > *')
      .evaluateAll((all) =>
        all
          .filter((each) => each.scrollWidth > 320 - 16 && getComputedStyle(each).overflowX === 'visible')
          .map((each) => each.outerHTML.slice(0, 400)),
      );
    expect([spills, await page.evaluate('document.documentElement.scrollWidth')]).toEqual([[], 320]);
    expect(
      await page.locator('[data-slot=table-frame]').evaluate((frame) => frame.scrollWidth > frame.clientWidth),
    ).toBe(true);
  });
}

test('a narrow table column does not break a control’s label into letters', async ({ page, openScene }) => {
  await page.setViewportSize({ width: 320, height: 640 });
  await openScene('Squeezed');
  expect((await box(page.getByRole('row'))).height).toBeLessThan(40);
});

test('the focused option of a Select reaches 3:1 when the theme’s selected fill is pale', async ({
  page,
  openScene,
}) => {
  await openScene('PaleSelect');
  await page.getByRole('combobox').press('Space');
  await page.keyboard.press('ArrowDown');
  const option = page.locator('option:focus-visible');
  await expectColor(option, 'background-color', 'blue-100');
  await expectColor(option, 'outline-color', 'black');
  expect(await contrastOf(option, 'outline-color')).toBeGreaterThan(3);
});

test('a broken avatar URL shows the initials', async ({ page, openScene }) => {
  await openScene('Gallery');
  const avatar = page.locator('[data-slot=avatar]');
  await expect(avatar).toHaveText('T');
  await expect(avatar.locator('img')).toHaveCount(0);
});

test('a sticky header stays in view', async ({ page, storybookUrl }) => {
  await page.goto(`${storybookUrl}/iframe.html?id=data-table--sticky-header`);
  const header = page.locator('[data-slot=table-head]').first();
  const before = await box(header);
  expect(
    await page.locator('[data-slot=table-frame]').evaluate((frame) => (frame.scrollBy(0, 500), frame.scrollTop)),
  ).toBeGreaterThan(20);
  expect(await box(header)).toEqual(before);
});

for (const mode of ['light', 'dark'] as const) {
  test(`control boundaries reach 3:1, and axe passes: ${mode}`, async ({ page, openScene }) => {
    await openScene('Gallery', { mode });
    for (const name of [
      'input-frame',
      'textarea',
      'select-frame',
      'checkbox',
      'radio',
      'switch',
      'segment-input',
      'combobox-frame',
      'date-picker',
      'slider-thumb',
    ]) {
      expect(await contrastOf(page.locator(`[data-slot=${name}]`).first(), 'border-top-color'), name).toBeGreaterThan(
        3,
      );
    }
    expect(await axeViolations(page, { fragment: true })).toEqual([]);
  });

  test(`a page with only styles.css looks like the Tailwind one, and nothing else is reset: ${mode}`, async ({
    page,
    openScene,
  }) => {
    const looks = () =>
      page.locator('main [data-slot]:not([data-slot^=glyph], [data-slot=spinner] *)').evaluateAll((all) =>
        all.map((each) => {
          const style = getComputedStyle(each);
          const { x, y, width, height } = each.getBoundingClientRect();
          const drawn = [
            'color',
            'backgroundColor',
            'borderTopWidth',
            'borderTopColor',
            'borderRadius',
            'fontFamily',
            'fontSize',
            'fontWeight',
            'textDecorationLine',
          ];
          return [
            each.getAttribute('data-slot'),
            ...[x, y, width, height].map(Math.round),
            ...drawn.map((name) => style[name]),
          ].join(' | ');
        }),
      );
    await openScene('Gallery', { mode });
    const withTailwind = await looks();

    await page.route('**/scenes.css', (route) =>
      route.fulfill({ body: `${readFileSync('dist/styles.css')} body { margin: 0 }`, contentType: 'text/css' }),
    );
    await page.reload();
    await expect.poll(looks).toEqual(withTailwind);

    await page
      .locator('[data-slot=card]')
      .evaluate((card) => card.insertAdjacentHTML('beforeend', '<ul id="own"><li>Item</li></ul>'));
    const own = page.locator('#own');
    expect([
      await computed(own, 'list-style-type'),
      await computed(own, 'margin-top'),
      await computed(own, 'box-sizing'),
    ]).toEqual(['disc', '16px', 'content-box']);
  });
}
