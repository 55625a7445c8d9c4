// Role utilities and component classes, on both Tailwind versions, beside what React renders.
import { execFileSync } from 'node:child_process';
import { resolve } from 'node:path';
import type { Locator } from '@playwright/test';
import tailwind4 from '@tailwindcss/postcss';
import postcss from 'postcss';
import tailwind3 from 'tailwindcss3';
import config from './cssClasses.config.js';
import { computed } from '../support/page';
import { bundle, expect, test } from './fixtures';

const PAIRS = [
  ['btn', '<R.Button />'],
  ['btn btn-action', '<R.Button role="action" />'],
  ['btn btn-danger btn-solid btn-sm', '<R.Button role="danger" variant="solid" size="sm" />'],
  ['btn btn-outline btn-lg', '<R.Button variant="outline" size="lg" />'],
  ['btn btn-secondary-action btn-ghost', '<R.Button role="secondaryAction" variant="ghost" />'],
  ['btn btn-action p-8 rounded-none text-lg', '<R.Button role="action" className="p-8 rounded-none text-lg" />'],
  ['badge badge-success', '<R.Badge role="success" />'],
  ['badge badge-warning badge-outline badge-lg', '<R.Badge role="warning" variant="outline" size="lg" />'],
  ['card', '<R.Card />'],
  ['bg-action text-on-action', `<Painted paint={(theme) => R.paint.fill(theme, 'action')} />`],
  ['applied', `<Painted paint={(theme) => R.paint.fill(theme, 'neutral')} />`],
  [
    'border-danger text-danger',
    `<Painted paint={(theme) => R.cn(R.paint.boundary(theme, 'danger'), R.paint.text(theme, 'danger'))} />`,
  ],
  [
    'bg-surface text-on-surface border-divider',
    '<Painted paint={(theme) => R.cn(R.paint.surface(theme), R.paint.divider(theme))} />',
  ],
];
const APPLIED = '.applied { @apply bg-neutral text-on-neutral; }';

async function render() {
  const tagOf = (classes: string) =>
    classes.startsWith('btn') ? 'button' : classes.startsWith('badge') ? 'span' : 'div';
  const rows = PAIRS.map(([classes, jsx]) => `<section><${tagOf(classes)} className="${classes}" />${jsx}</section>`);
  const input = await bundle(
    `import * as R from 'rolewind';
     const Painted = R.withTheme(({ theme, paint }) => <div className={paint(theme)} />);
     const page = <R.ThemeProvider theme={R.lightTheme} darkTheme={R.darkTheme} paintPage>${rows.join('')}</R.ThemeProvider>;
     console.log(require('react-dom/server').renderToStaticMarkup(page));`,
    { platform: 'node' },
  );
  return execFileSync(process.execPath, ['--input-type=commonjs'], { input, encoding: 'utf8' });
}

const used = `${PAIRS.map(([classes]) => classes).join(' ')} bg-pink-200`;
const BUILDS = {
  '4': () =>
    postcss(tailwind4({ optimize: true })).process(
      `@import "tailwindcss" source(none); @config "./cssClasses.config.js"; @source inline("${used}"); ${APPLIED}`,
      { from: resolve('tests/browser/input.css') },
    ),
  '3.4': () =>
    postcss(tailwind3({ ...config, content: [{ raw: used }] })).process(
      `@tailwind base; @tailwind components; @tailwind utilities; ${APPLIED}`,
      { from: undefined },
    ),
};

const styles = (target: Locator) =>
  target.evaluate((element) => {
    const style = getComputedStyle(element);
    return Object.fromEntries(
      [...style].filter((name) => !name.startsWith('--')).map((name) => [name, style.getPropertyValue(name)]),
    );
  });

for (const [version, build] of Object.entries(BUILDS)) {
  test(`Tailwind ${version}: CSS classes compute the same styles as the components, in both modes`, async ({
    page,
  }) => {
    await page.setContent(`<!doctype html><style>${(await build()).css}</style>${await render()}`);
    const fills = new Set();

    for (const colorScheme of ['light', 'dark'] as const) {
      await page.emulateMedia({ colorScheme, reducedMotion: 'reduce' });
      for (const [index, [classes]] of PAIRS.entries()) {
        const [byClass, byReact] = await page.locator('section').nth(index).locator('> *').all();
        await page.mouse.move(1200, 700);
        expect(await styles(byClass), classes).toEqual(await styles(byReact));
        if (!classes.startsWith('btn')) continue;
        await byClass.hover();
        const hovered = await styles(byClass);
        await byReact.hover();
        expect(hovered, `${classes}, hovered`).toEqual(await styles(byReact));
      }
      fills.add(await computed(page.locator('.applied'), 'background-color'));

      const button = page.locator('.btn-action').first();
      await button.evaluate((element) => element.classList.add('bg-pink-200'));
      await page.locator('.card').evaluate((element) => element.classList.add('bg-pink-200'));
      expect(await computed(button, 'background-color')).toBe(
        await computed(page.locator('.card'), 'background-color'),
      );
      await page
        .locator('.bg-pink-200')
        .evaluateAll((all) => all.forEach((each) => each.classList.remove('bg-pink-200')));
    }
    expect(fills.size).toBe(2);
  });
}
