// What "never unreadable" means: every kind of content, in every place that paints a background, in every state.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { force, measureContrast, withForcedStates } from '../support/contrast';
import { extraIf } from '../support/extra';
import { expect, SCENES_BUILD, test } from './fixtures';

const PLACE = 'body :not([data-content] *)';
// A command's highlight comes from React, and one of them always has it.
const ITEM = '[role^=menuitem], [role=option]:not([data-slot=command-option])';
const FOCUSABLE = 'a, button, input, select, textarea, [tabindex="0"], .rw-button';

const STILL = '* { transition: none !important; animation: none !important }';

// A ring changes no other colour, so the two focused states also measure everything at rest and hovered.
const STATES = {
  'place hovered': { 'force-hover': PLACE, highlighted: ITEM },
  'place pressed': { 'force-hover': PLACE, 'force-active': PLACE },
  'content pressed': { 'force-hover': 'body *', 'force-active': 'body *' },
  focused: { 'force-focus-visible': FOCUSABLE },
  'focused under the pointer': { 'force-focus-visible': FOCUSABLE, 'force-hover': 'body *', highlighted: ITEM },
};

test.use({ reducedMotion: 'reduce', viewport: { width: 1700, height: 1000 } });

const EXTRAS = ['contrast', 'yellow', 'sunset', 'ink', 'grey', 'paper'];

for (const themes of ['stock', 'runtime', ...EXTRAS]) {
  test(`the composition sweep: ${themes}`, extraIf(EXTRAS.includes(themes)), async ({ page, openScene }) => {
    test.slow();
    const body = withForcedStates(readFileSync(join(SCENES_BUILD, 'scenes.css'), 'utf8')) + STILL;
    await page.route('**/scenes.css', (route) => route.fulfill({ body, contentType: 'text/css' }));
    await openScene('Sweep', { hash: { themes } });
    for (const slot of ['toast', 'dialog-content', 'drawer-content', 'tooltip', 'dropdown-item', 'combobox-option']) {
      await expect(page.locator(`[data-slot=${slot}] [data-content]`).first()).toBeAttached();
    }
    await expect(page.locator('[role=alertdialog] [data-content]')).toBeAttached();

    const kinds = new Set();
    for (const colorScheme of ['light', 'dark'] as const) {
      await page.emulateMedia({ colorScheme });
      // Restyling this page takes longer than an assertion waits.
      await page.waitForFunction((mode) => document.documentElement.className === mode, colorScheme);
      for (const [state, attributes] of Object.entries(STATES)) {
        await force(page, attributes);
        const { failures, counts, places } = await measureContrast(page, { text: themes === 'contrast' ? 7 : 4.5 });
        expect.soft(failures, `${colorScheme}, ${state}`).toEqual([]);
        expect(places).toEqual(
          expect.arrayContaining(['Dialog', 'Confirmer', 'Drawer', 'Popover', 'Tooltip', 'Toast', 'Menu']),
        );
        expect(counts['text']).toBeGreaterThan(4000);
        Object.keys(counts).forEach((kind) => kinds.add(kind));
      }
    }
    expect([...kinds].sort()).toEqual([
      'bar',
      'chosen',
      'edge',
      'highlight',
      'icon',
      'placeholder',
      'pressed',
      'ring',
      'text',
    ]);
  });
}

test('the sweep reads the backgrounds that are really painted, and finds a colour that fails', async ({
  page,
  openScene,
}) => {
  await openScene('Sweep', {
    hash: { themes: 'yellow', only: '^(Button solid action|Segment|dark on action|Badge soft danger)' },
  });
  await page.addStyleTag({ content: STILL });
  const { samples } = await measureContrast(page, { withSamples: true });
  const style = '* { -webkit-text-fill-color: transparent !important; text-decoration: none !important }';
  const png = (await page.screenshot({ fullPage: true, style })).toString('base64');
  const wrong = await page.evaluate(
    async ([data, points]) => {
      const image = await createImageBitmap(await (await fetch(`data:image/png;base64,${data}`)).blob());
      const pen = new OffscreenCanvas(image.width, image.height).getContext('2d')!;
      pen.drawImage(image, 0, 0);
      return points.filter(({ x, y, color }) =>
        color.some((channel, at) => Math.abs(channel - pen.getImageData(x, y, 1, 1).data[at]) > 2),
      );
    },
    [png, samples] as const,
  );
  expect([samples.length > 200, wrong]).toEqual([true, []]);

  await page
    .getByText('muted')
    .first()
    .evaluate((element) => (element.style.color = '#ffdd00'));
  expect((await measureContrast(page)).failures).toEqual(['Button solid action: text "muted" text 1.00']);
});
