// The person's own settings and device: touch, large text, reduced motion and paper.
import type { Page } from '@playwright/test';
import { inflateSync } from 'node:zlib';
import { animationsDone, computed, slot } from '../support/page';
import { expect, test } from './fixtures';

const POPUPS = ['Dialog', 'Drawer', 'Popover', 'Dropdown', 'Combobox', 'DatePicker', 'Toast'];

/** Runs `check` on the page, and again with each overlay open. */
async function withEachPopup(page: Page, check: (name: string) => Promise<void>) {
  await check('page');
  for (const name of POPUPS) {
    await page.getByRole('button', { name, exact: true }).or(page.getByRole('combobox', { name })).click();
    const popup = page.locator('[data-slot=layer] :is([data-slot$=-content], [data-slot$=-popup], [data-slot=toast])');
    await expect(popup).toBeVisible();
    await animationsDone(page);
    await check(name);
    await page.keyboard.press('Escape');
    if (name !== 'Toast') await expect(popup).toHaveCount(0);
  }
}

for (const fontSize of ['100%', '200%']) {
  test(`long translations fit 320 px with text at ${fontSize}`, async ({ page, openScene }) => {
    await page.setViewportSize({ width: 320, height: 640 });
    await openScene('Cramped');
    await page.addStyleTag({ content: `html { font-size: ${fontSize} }` });
    await withEachPopup(page, async (name) => {
      const spills = await page.locator('[data-slot]:visible').evaluateAll((all) =>
        all
          .filter(
            (element) =>
              !element.parentElement!.closest('[data-slot=tabs-list], svg') &&
              !element.matches('.sr-only, [data-slot^=slider]'),
          )
          .filter((element) => {
            const { left, right } = element.getBoundingClientRect();
            const { overflowX, textOverflow } = getComputedStyle(element);
            // A close button reaches into its parent's padding on purpose.
            const isCut =
              element.scrollWidth > element.clientWidth + 2 && !!element.clientWidth && textOverflow !== 'ellipsis';
            return (
              left < -1 ||
              right > 321 ||
              (isCut &&
                !element.matches(overflowX === 'visible' ? '[data-slot^=combobox]' : 'input, [data-slot=tabs-list]'))
            );
          })
          .map((element) => `${element.dataset.slot}: ${element.textContent.slice(0, 20)}`),
      );
      expect.soft(spills, name).toEqual([]);
      expect.soft(await page.evaluate('document.documentElement.scrollWidth'), name).toBe(320);
    });
  });
}

test('under reduced motion nothing has a transition, in any overlay', async ({ page, openScene }) => {
  await page.emulateMedia({ reducedMotion: 'reduce' });
  await openScene('Cramped');
  await withEachPopup(page, async (name) => {
    const moving = await page
      .locator('[data-slot]')
      .evaluateAll((all) =>
        all.filter((each) => getComputedStyle(each).transitionDuration !== '0s').map((each) => each.dataset.slot),
      );
    expect(moving, name).toEqual([]);
  });
});

test('every state prints as it does with backgrounds turned on', async ({ page, mount }) => {
  await mount(`(<>
    <R.Checkbox defaultChecked /><R.Checkbox indeterminate /><R.Radio value="a" defaultChecked /><R.Switch defaultChecked />
    <R.Progress value={40} /><R.Slider defaultValue={40} /><R.Pagination pageCount={2} /><R.Badge variant="solid">Live</R.Badge>
  </>)`);
  // Without the page's own fill, the two differ only where a component loses its colour.
  await page.addStyleTag({ content: '[data-slot=theme-provider] { background: none !important }' });
  const drawing = async (printBackground: boolean) =>
    [...(await page.pdf({ printBackground })).toString('latin1').matchAll(/stream\n(x.*?)\nendstream/gs)]
      .map(([, data]) => inflateSync(Buffer.from(data, 'latin1')).toString('latin1'))
      .flatMap((text) => text.match(/^[\d. ]+ rg$|[\d. ]+ rg\b/gm) ?? []);
  const colors = [new Set(await drawing(false)), new Set(await drawing(true))];
  expect(colors[1].size).toBeGreaterThan(3);
  expect(colors[0]).toEqual(colors[1]);
  for (const name of ['checkbox', 'radio', 'switch', 'progress-bar', 'slider-range']) {
    expect(await computed(slot(page, name).first(), 'print-color-adjust'), name).toBe('exact');
  }
});

for (const dir of ['ltr', 'rtl']) {
  test(`Tabs scroll to a value that is set from code, and the page stays put: ${dir}`, async ({ page, mount }) => {
    await page.setViewportSize({ width: 320, height: 400 });
    await mount(
      `{
      const [value, setValue] = useState('Tab 9');
      window.setValue = setValue;
      return <div style={{ paddingTop: 900 }}><R.Tabs value={value} items={Array.from({ length: 20 }, (_, at) => ({ value: 'Tab ' + at }))} /></div>;
    }`,
      `dir="${dir}"`,
    );
    for (const name of ['Tab 9', 'Tab 19', 'Tab 0']) {
      await page.evaluate((value) => window['setValue'](value), name);
      const tab = page.getByRole('tab', { name, exact: true });
      await expect.poll(() => tab.boundingBox().then((box) => box!.x > 15 && box!.x + box!.width < 305)).toBe(true);
    }
    expect(await page.evaluate('scrollY')).toBe(0);
  });
}

test.describe('on a touch screen', () => {
  test.use({ hasTouch: true, isMobile: true, viewport: { width: 390, height: 700 } });

  test('fields have 16 px text at the same heights, unless the app sets a size', async ({ page, mount }) => {
    await mount(`(<>
      <R.Input /><R.Input size="sm" leading="€" /><R.Textarea /><R.Select options={['a']} /><R.Combobox multiple /><R.NumberField />
      <R.Input id="own" className="text-lg" /></>)`);
    const sizes = await page
      .locator(':is(input, textarea, select)[data-slot]')
      .evaluateAll((all) => all.map((each) => getComputedStyle(each).fontSize));
    expect(sizes).toEqual([...Array(6).fill('16px'), '18px']);
    expect((await slot(page, 'input').first().boundingBox())!.height).toBe(36);
  });

  test('dragging a slider leaves the drawer open, and a swipe beside it closes it', async ({ page, mount }) => {
    await mount(`<R.Drawer title="Title" defaultOpen><R.Slider defaultValue={5} /></R.Drawer>`);
    await expect(slot(page, 'slider-thumb')).toBeVisible();
    await animationsDone(page);
    const devtools = await page.context().newCDPSession(page);
    async function swipe(x: number, y: number) {
      for (let step = 0; step <= 10; step++) {
        await devtools.send('Input.dispatchTouchEvent', {
          type: step ? 'touchMove' : 'touchStart',
          touchPoints: [{ x: x + step * 28, y }],
        });
      }
      await devtools.send('Input.dispatchTouchEvent', { type: 'touchEnd', touchPoints: [] });
    }
    const { x, y } = (await slot(page, 'slider-thumb').boundingBox())!;
    await swipe(x + 8, y + 8);
    expect(Number(await page.getByRole('slider').inputValue())).toBeGreaterThan(80);
    await expect(slot(page, 'drawer-content')).toHaveAttribute('data-open');
    await swipe(x + 8, 400);
    await expect(slot(page, 'drawer-content')).toHaveCount(0);
  });
});
