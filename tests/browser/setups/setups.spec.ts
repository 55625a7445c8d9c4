// The set-ups that docs/tailwind.md lists. Each must look exactly like the stock one, or stop the build.
import { expect, type Page } from '@playwright/test';
import { extraIf } from '../../support/extra';
import { computed, expectColor } from '../../support/page';
import { looks, test, type Setup, type Version } from './fixtures';

const NO_PREFLIGHT =
  '@layer theme, base, components, utilities; @import "tailwindcss/theme.css" layer(theme); @import "tailwindcss/utilities.css" layer(utilities) source(none);';
const PREFIXED_4 = '@import "tailwindcss" source(none) prefix(tw);';
const OWN_SPACING = `theme: { spacing: { 1: '1px', 2: '2px', 4: '4px', lg: '24px' } }`;
// Classes of ours that an app is likely to use as well.
const SHARED = 'bg-white text-white bg-blue-200 text-gray-900 text-blue-50 invisible opacity-0 flex border-gray-500';

const WORKS: [Version, string, Setup][] = [
  [
    '4',
    'named spacing steps',
    { css: '@theme { --spacing-sm: 8px; --spacing-md: 16px; --spacing-lg: 24px; --spacing-3xl: 64px; }' },
  ],
  [
    '4',
    'reset type, radius and shadow scales',
    {
      css: `@theme { ${['text', 'font-weight', 'radius', 'shadow', 'tracking', 'ease', 'container'].map((name) => `--${name}-*: initial;`).join('')} }`,
    },
  ],
  [
    '3.4',
    'replaced type, radius and shadow scales',
    { config: 'theme: { fontSize: {}, fontWeight: {}, borderRadius: {}, boxShadow: {}, letterSpacing: {} }' },
  ],
  ['4', 'no preflight', { tailwind: NO_PREFLIGHT }],
  ['3.4', 'no preflight', { config: 'corePlugins: { preflight: false }' }],
  ['3.4', 'only @tailwind utilities', { tailwind: '@tailwind utilities;' }],
  ['4', '@tailwindcss/forms', { css: '@plugin "@tailwindcss/forms";' }],
  ['3.4', '@tailwindcss/forms', { plugins: 'rolewind(), forms' }],
  ['4', 'daisyUI', { css: '@plugin "daisyui" { logs: false; }', used: 'btn card input' }],
  ['4', 'an important selector', { config: `important: '#root'` }],
  ['3.4', 'an important selector', { config: `important: '#root'` }],
  ['4', 'important on every utility', { tailwind: '@import "tailwindcss" source(none) important;' }],
  ['3.4', 'important on every utility', { config: 'important: true' }],
  [
    '4',
    'a reset spacing scale, with the sheet',
    {
      css: '@theme { --spacing-*: initial; --breakpoint-*: initial; }',
      plugins: 'rolewind({ withSheet: true })',
      sheet: 'last',
      used: SHARED,
    },
  ],
  [
    '3.4',
    'its own spacing scale, with the sheet',
    { config: OWN_SPACING, plugins: 'rolewind({ withSheet: true })', sheet: 'first', used: SHARED },
  ],
  ['4', 'the sheet in place of the plugin', { plugins: '', sheet: 'first', used: SHARED }],
  ...(['first', 'last'] as const).flatMap((sheet): typeof WORKS => [
    ['4', `a prefix, with the sheet ${sheet}`, { tailwind: PREFIXED_4, plugins: '', sheet }],
    ['3.4', `a prefix, with the sheet ${sheet}`, { config: `prefix: 'tw-'`, plugins: '', sheet, used: 'tw-block' }],
  ]),
];

async function everyLook(page: Page) {
  const seen = [await looks(page, '[data-compared]')];
  for (const slot of ['input', 'select', 'checkbox', 'segment-input']) {
    const control = page.locator(`[data-slot=${slot}]`).first();
    await page.keyboard.press('Shift');
    await control.focus();
    seen.push(await looks(page, '[data-compared] :has(> :focus, > * > :focus)'));
  }
  await page.getByText('Open').press('Enter');
  await expect(page.getByRole('button', { name: 'Close' })).toBeFocused();
  return [...seen, await looks(page, '[data-base-ui-portal]')].flat();
}

const stockLooks: Partial<Record<Version, string[][]>> = {};

for (const [version, name, setup] of WORKS) {
  test(
    `Tailwind ${version} with ${name} looks like the stock set-up`,
    extraIf(/important selector|sheet first/.test(name)),
    async ({ page, build, show }) => {
      async function inBothModes(css: string) {
        const seen: string[][] = [];
        for (const mode of ['light', 'dark']) {
          await show(css, { mode });
          seen.push(await everyLook(page));
        }
        return seen;
      }
      // Without the plugin, the colours are those of the sheet's Tailwind 4.
      const stockVersion = setup.plugins === '' ? '4' : version;
      const stock = (stockLooks[stockVersion] ??= await inBothModes(await build(stockVersion)));
      expect(stock[1].length).toBeGreaterThan(300);
      expect(await inBothModes(await build(version, setup))).toEqual(stock);
    },
  );
}

const STOPS: [Version, string, Setup, RegExp][] = [
  ['4', 'a prefix', { tailwind: PREFIXED_4 }, /prefix.*rolewind-styles-css/],
  ['3.4', 'a prefix', { config: `prefix: 'tw-'` }, /prefix "tw-".*rolewind\/styles\.css/],
  [
    '4',
    'a reset spacing scale',
    { css: '@theme { --spacing-*: initial; }' },
    /add --spacing: 0\.25rem \(for [^]*withSheet: true/,
  ],
  ['4', 'spacing in pixels', { css: '@theme { --spacing: 1px; }' }, /keep --spacing near 0\.25rem/],
  ['4', 'one redefined step', { css: '@theme { --spacing-9: 64px; }' }, /own steps names, not numbers \(for .*-9/],
  ['4', 'reset breakpoints', { css: '@theme { --breakpoint-*: initial; }' }, /add --breakpoint-sm: 40rem/],
  ['4', 'a colour named like a size', { css: '@theme { --color-base: #123; }' }, /rename the colour "base"/],
  ['3.4', 'its own spacing scale', { config: OWN_SPACING }, /stock steps of theme\.spacing[^]*withSheet: true/],
  [
    '3.4',
    'its own screens and z-index',
    { config: `theme: { screens: { tablet: '600px' }, zIndex: { top: '9' } }` },
    /theme\.screens\.sm[^]*theme\.zIndex|theme\.zIndex[^]*theme\.screens\.sm/,
  ],
];

for (const [version, name, setup, message] of STOPS) {
  test(`Tailwind ${version} with ${name} stops the build, and names the way out`, async ({ build }) => {
    await expect(build(version, setup)).rejects.toThrow(message);
  });
}

test('the lines that the error gives are enough for a theme that was reset whole', async ({ build }) => {
  const colors = '--color-*: initial; --color-white: #fff; --color-black: #000;';
  const setup = (lines = '') => ({
    css: `@theme { --*: initial; ${colors} ${lines} }`,
    plugins: `rolewind({ fallback: false, themes: [themes.createThemes({ name: 'own', ...Object.fromEntries('neutral action secondaryAction danger warning success'.split(' ').map((role) => [role, '#246'])) })] })`,
  });
  const error = await build('4', setup()).catch((thrown) => thrown.message);
  const lines = [...error.matchAll(/add (--.*?) \(for/g)].map(([, line]) => `${line};`);
  expect(await build('4', setup(lines.join('')))).toContain('.min-h-9');
});

for (const [version, prefix, setup] of [
  ['4', 'tw:', { tailwind: PREFIXED_4 }],
  ['3.4', 'tw-', { config: `prefix: 'tw-'` }],
] as const) {
  for (const sheet of ['first', 'last'] as const) {
    test(`Tailwind ${version}: prefixed classes beat the sheet, imported ${sheet}`, async ({ page, build, show }) => {
      const hover = version === '4' ? 'tw:hover:bg-[#654321]' : 'hover:tw-bg-[#654321]';
      const used = `${prefix}bg-[#123456] ${prefix}px-8 ${hover}`;
      const css = await build(version, { ...setup, plugins: '', sheet, used });
      for (const mode of ['light', 'dark']) {
        await page.mouse.move(0, 0);
        await show(css, { mode, class: used });
        const button = page.getByText('Restyled');
        await expectColor(button, 'background-color', '#123456');
        expect(await computed(button, 'padding-left')).toBe('32px');
        await button.hover();
        await expectColor(button, 'background-color', '#654321');
      }
    });
  }
}
