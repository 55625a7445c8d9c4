import { createElement } from 'react';
import { renderToStaticMarkup } from 'react-dom/server';
import { classesIn, compileTailwind3, compileTailwind4, TAILWINDS } from '../../tests/support/tailwind';
import { brandPalette, brandTheme, bundledThemes, providerCases } from '../../tests/support/themes';
import { Button, darkTheme, lightTheme, ThemeProvider, themeRoles } from '../index';
import * as themeModule from '../theming';
import rolewind, { safelist } from './index';

const themes = [...bundledThemes, brandTheme];

function buttonClasses() {
  const pages = [...providerCases, { theme: brandTheme, darkTheme }].map((provider) => {
    const buttons = themeRoles(provider.theme).flatMap((role) =>
      ['soft', 'solid', 'outline', 'ghost'].flatMap((variant) =>
        ['sm', 'md', 'lg'].flatMap((size) => [
          { role, variant, size },
          { role, variant, size, iconOnly: true, loading: true },
        ]),
      ),
    );
    const children = buttons.map((props, key) => createElement(Button, { ...props, key } as never));
    return renderToStaticMarkup(createElement(ThemeProvider, { ...provider, paintPage: true } as never, children));
  });
  const attributes = new Set([...pages.join().matchAll(/class="([^"]*)"/g)].map(([, classes]) => classes));
  return [...new Set([...attributes].flatMap((classes) => classes.replaceAll('&amp;', '&').split(' ')))];
}

afterEach(() => jest.restoreAllMocks());
const spyOnWarnings = () => jest.spyOn(console, 'warn').mockImplementation(() => undefined);

describe.each(TAILWINDS)('Tailwind %s', (_, compile) => {
  test('every class of Button, and of the safelist, has a rule; without the plugin they have none', async () => {
    const warn = spyOnWarnings();
    const rendered = buttonClasses();
    const withPlugin = classesIn(await compile({ plugins: [rolewind({ themes })] }));
    expect(rendered).toEqual(
      expect.arrayContaining(['bg-blue-200', 'in-rw-night:bg-blue-950', 'bg-brand-200', 'inline-flex']),
    );
    expect([...rendered, ...safelist(themes)].filter((name) => !withPlugin.has(name))).toEqual([]);
    expect(warn).not.toHaveBeenCalled();

    const without = classesIn(await compile({}));
    expect(rendered.filter((name) => without.has(name))).toEqual([]);
  });

  test('with no options it builds light and dark', async () => {
    const built = classesIn(await compile({ plugins: [rolewind] }));
    expect(safelist([lightTheme, darkTheme]).filter((name) => !built.has(name))).toEqual([]);
  });

  test('the app’s palette and dark: strategy stay as they were', async () => {
    const config = { darkMode: ['selector', '[data-night]'], theme: { extend: { colors: { mint: '#3eb489' } } } };
    const css = await compile({
      plugins: [rolewind({ themes: [brandTheme] })],
      config,
      used: ['dark:bg-mint', 'bg-lime-500'],
    });
    expect([...classesIn(css)]).toEqual(expect.arrayContaining(['dark:bg-mint', 'bg-lime-500', 'bg-brand-200']));
    expect(css).toMatch(/dark\\:bg-mint[^}]*\[data-night]/);
  });

  test('a prefix stops the build', async () => {
    await expect(compile({ plugins: [rolewind], config: { prefix: 'tw' } })).rejects.toThrow(
      /prefix "tw".*Remove the prefix/,
    );
  });

  test('a shade that the app lacks stops the build', async () => {
    const config = { theme: { colors: { white: '#fff', black: '#000' } } };
    const css = compile === compileTailwind4 ? '@theme { --color-purple-*: initial; }' : '';
    const build = compile({ plugins: [rolewind], ...(css ? { css } : { config }) });
    await expect(build).rejects.toThrow(
      /theme "light" uses (purple|gray) for the \w+ role, but the app's Tailwind has no/,
    );
  });

  test('a redefined shade that breaks a pair is named in a warning', async () => {
    const warn = spyOnWarnings();
    const config = { theme: { extend: { colors: { blue: { 800: '#93c5fd' } } } } };
    await compile({ plugins: [rolewind({ themes: [lightTheme] })], config });
    expect(warn.mock.calls).toEqual([
      [expect.stringMatching(/theme "light"[^]*blue-800 on blue-200 is 1\.2\d:1 and needs 4\.5:1/)],
    ]);
  });

  test('a theme’s name never reaches the style sheet', async () => {
    const css = await compile({ plugins: [rolewind({ themes: [{ ...lightTheme, name: '*/}</style>breakout{' }] })] });
    expect(css).not.toContain('breakout');
  });
});

test('Tailwind 4: a prefix or a redefined shade in CSS is noticed too', async () => {
  await expect(compileTailwind4({ plugins: [rolewind], importOptions: 'prefix(tw)' })).rejects.toThrow(
    'does-not-support-a-tailwind-prefix',
  );
  const warn = spyOnWarnings();
  await compileTailwind4({ plugins: [rolewind], css: '@theme { --color-red-200: darkred; }' });
  expect(warn).toHaveBeenCalledWith(expect.stringContaining('red-800 on red-200'));
});

test('Tailwind 3.4: the app’s safelist stays, and a shade from Tailwind 4 is refused', async () => {
  const css = await compileTailwind3({
    plugins: [rolewind],
    config: { safelist: ['bg-lime-500', { pattern: /^p-96$/ }] },
  });
  expect([...classesIn(css)]).toEqual(expect.arrayContaining(['bg-lime-500', 'p-96', 'bg-blue-200']));
  const plugins = [rolewind({ themes: [{ ...lightTheme, neutralColor: 'mauve' }] })];
  await expect(compileTailwind3({ plugins })).rejects.toThrow('has no mauve-50');
});

describe('safelist', () => {
  test('holds only the themes’ shades', () => {
    const shades = safelist([lightTheme]).flatMap(
      (name) => /(?:bg|text|border|outline)-([a-z]{3,})-\d{2,3}$/.exec(name)?.[1] ?? [],
    );
    expect([...new Set(shades)].sort()).toEqual(['blue', 'gray', 'green', 'purple', 'red', 'yellow']);
  });

  test('is the same for a module, a list and any order', () => {
    expect(safelist(themeModule)).toEqual(safelist([...bundledThemes].reverse()));
    expect(safelist({ pair: { light: lightTheme, dark: darkTheme }, brandPalette })).toEqual(
      safelist([lightTheme, darkTheme]),
    );
  });

  test('covers classes derived by hand, extra ones, and those that a theme spells out', () => {
    const theme = {
      ...lightTheme,
      fonts: { body: 'font-serif' },
      components: {
        Button: { className: 'uppercase tracking-widest' },
        Dialog: { classNames: { backdrop: 'blur-md' }, defaultProps: { classNames: { viewport: 'pt-96' } } },
      },
    };
    expect(safelist([theme], { extra: ({ actionColor }) => [`ring-${actionColor}-500`] })).toEqual(
      expect.arrayContaining(
        'bg-red-300 bg-red-600 text-red-700 text-red-400 hover:text-red-700 border-gray-200 ring-blue-500 font-serif tracking-widest blur-md pt-96'.split(
          ' ',
        ),
      ),
    );
  });
});

test.each([
  [
    { themes: [brandTheme, { ...brandTheme, name: 'b', palettes: { brand: { ...brandPalette, 50: '#fff' } } }] },
    /"brand" and "b" define the palette "brand" differently/,
  ],
  [{ themes: [{ ...lightTheme, actionColor: 'bleu' }] }, /did you mean blue/],
  [{ themes: [{ ...lightTheme, components: { Buton: {} } }] }, /did you mean Button/],
  [
    { themes: [{ ...lightTheme, components: { Card: { classNames: { 'card-titel': 'p-1' } } } }] },
    /part "card-titel" of Card \(did you mean card-title/,
  ],
  [{ themes: [] }, /themes is empty/],
  [{ themes: [undefined] }, /themes holds undefined/],
  [{ theme: lightTheme }, /no option "theme" \(did you mean themes\?\)/],
  [{ extra: () => 'ring-2' }, /must return a list/],
  [{ components: ['Buton'] }, /did you mean Button/],
])('bad options stop the build: case %#', (options, message) => {
  expect(() => rolewind(options as never)).toThrow(message);
});

test('the components option keeps those components with what they render, and every paint', () => {
  const kept = safelist([lightTheme], { components: ['Dialog'] });
  expect(kept).toEqual(expect.arrayContaining(['max-w-[32rem]', 'rw-button', 'bg-red-200']));
  expect(safelist([lightTheme])).toContain('rw-select');
  expect(kept).not.toContain('rw-select');
});

test.each(TAILWINDS)('Tailwind %s: a role class leaves a colour of the app’s alone', async (_, compile) => {
  const config = { theme: { extend: { colors: { surface: '#123456' } } } };
  const css = await compile({ plugins: [rolewind], config, used: ['bg-surface'] });
  expect(css.match(/\.bg-surface[^}]*/g)).toEqual([expect.stringMatching(/#123456|18 52 86/)]);
});
