// The fields that carry a theme's look: grounds, density, elevation, corners, fonts and overrides.
import fc from 'fast-check';
import { anyHex, colorIn, distance, wcag } from '../../tests/support/judge';
import { classesIn, TAILWINDS } from '../../tests/support/tailwind';
import rolewind, { safelist } from '../tailwind';
import { auditTheme, createThemes, defineTheme, lightTheme } from '../theming';
import { findLook } from './Look';
import * as paint from './paints';
import { font, radius } from './themeClasses';
import { themeColor } from './themeColor';

const color = (theme, name: string, utility = 'bg') => colorIn(theme, paint[name](theme), utility);

test('any grounds are kept exactly and readable, or are refused by name', () => {
  const grounds = fc.record(
    { page: anyHex, surface: anyHex, subtle: anyHex, text: anyHex, mutedText: anyHex },
    { requiredKeys: [] },
  );
  let kept = 0;
  const holds = fc.property(
    grounds,
    fc.constantFrom('light', 'dark'),
    fc.constantFrom('AA', 'AAA'),
    (own, mode, contrast) => {
      const theme = { ...lightTheme, grounds: own, mode, contrast };
      const required = contrast === 'AAA' ? 7 : 4.5;
      const given = [own.page, own.surface, own.subtle].filter(Boolean);
      if (!['black', 'white'].some((ink) => given.every((back) => wcag(ink, back) >= required))) {
        expect(() => defineTheme(theme)).toThrow(/grounds\.\w+ \(#\w+\).*(too far apart|middle tone)/);
        return;
      }
      kept++;
      const backs = ['page', 'surface', 'subtle'].map((name) => color(theme, name));
      expect(backs).toEqual([own.page ?? backs[0], own.surface ?? backs[1], own.subtle ?? backs[2]]);
      expect(auditTheme(theme).filter((pair) => !pair.passes)).toEqual([]);
      for (const name of ['text', 'mutedText']) {
        const least = (front: string) => Math.min(...backs.map((back) => wcag(front, back)));
        const shown = color(theme, name, 'text');
        expect(least(shown)).toBeGreaterThanOrEqual(required);
        if (own[name] && least(own[name]) > required * 1.01) expect(shown).toBe(own[name]);
        else if (own[name]) expect(least(shown)).toBeLessThan(required * 1.04);
      }
    },
  );
  fc.assert(holds, { seed: 11, numRuns: 160 });
  expect(kept).toBeGreaterThan(30);
});

test('a text colour that moved keeps its hue, and is in the audit', () => {
  const theme = { ...lightTheme, grounds: { text: 'stone-400', mutedText: '#b08968' } };
  expect(paint.text(theme)).toContain('text-stone-600');
  expect(distance(color(theme, 'mutedText', 'text'), '#b08968')).toBeLessThan(0.14);
  expect(auditTheme(theme).find((pair) => pair.paint === 'mutedText')?.adjustment).toMatch(
    /moved from \[#b08968\] to \[#\w{6}\]/,
  );
  expect(themeColor('neutral', 'mutedText')({ theme })).toBe(color(theme, 'mutedText', 'text'));
});

test.each([
  [
    { grounds: { page: 'black', surface: 'white' } },
    /grounds\.page \(black\) and grounds\.surface \(white\) are too far apart/,
  ],
  [{ grounds: { page: '#fff;}body{' } }, /grounds\.page is "#fff;}body{", whose contrast cannot be measured/],
  [{ grounds: { page: 'stoen-100' } }, /did you mean stone/],
  [{ grounds: { pgae: 'white' } }, /did you mean page/],
  [{ density: 'compat' }, /did you mean compact/],
  [{ radius: '1rem;}' }, /no length such as/],
  [{ fonts: { body: 'font-sans italic' } }, /one Tailwind font class/],
  [{ components: { Button: { variants: { colour: {} } } } }, /variants has the key "colour"/],
  [{ components: { Button: { variants: { size: { lg: 3 } } } } }, /variants\.size\.lg is 3/],
])('refuses %j', (fields, message) => {
  expect(() => defineTheme({ ...lightTheme, ...fields })).toThrow(message);
});

test('an app’s own values under the new names change nothing', () => {
  const own = {
    density: 2,
    elevation: { card: '0 1px red' },
    grounds: ['pitch'],
    chartColors: ['var(--one)'],
    ground: 1,
  };
  const theme = defineTheme({ ...lightTheme, ...own });
  expect(theme).toMatchObject(own);
  expect(findLook(theme)).toBe(findLook(lightTheme));
  expect(safelist([{ ...theme, density: 'cosy' }])).toEqual(safelist([lightTheme]));
});

const LOOK = {
  grounds: {
    page: 'oklch(97% 0.01 80)',
    surface: 'rgb(255, 253, 250)',
    subtle: 'stone-100',
    text: '#3b2a20',
    divider: 'hsl(30 30% 85% / 1)',
  },
  radius: '0.625rem',
  fonts: {
    body: '"Lantern_Grotesk 3", 思源黑体, var(--font-app), sans-serif',
    heading: 'x;}</style><b>{',
    mono: 'font-serif',
  },
  components: { Button: { variants: { variant: { solid: 'uppercase' }, size: { lg: 'tracking-widest' } } } },
};

test.each(TAILWINDS)(
  'Tailwind %s builds every class of a theme with all of them, and a font name stays a name',
  async (_, compile) => {
    const themes = [{ ...lightTheme, ...LOOK }];
    const css = await compile({
      plugins: [rolewind({ themes, componentClasses: true })],
      used: ['bg-page', 'text-on-page', 'btn', 'btn-solid'],
    });
    const built = classesIn(css);
    expect(
      [...safelist(themes), radius.panel(themes[0]), font.heading(themes[0]), 'tracking-widest'].filter(
        (name) => !built.has(name),
      ),
    ).toEqual([]);
    expect(css).toContain('font-family: "Lantern_Grotesk 3", "思源黑体", var(--font-app), sans-serif');
    expect(css).not.toContain('</style>');
    expect(css).toMatch(/\.bg-page \{\s*background-color: oklch\(97% 0\.01 80\)/);
    expect(css.match(/text-transform: uppercase/g)!.length).toBeGreaterThan(1);
  },
);

test('a run-time theme with all of them needs no class that was not built, and makes the same choices', () => {
  const built = new Set(safelist([lightTheme], { runtime: true }));
  const { components: _, ...look } = LOOK;
  const options = { name: 'late', action: '#e4002b', ...look, fonts: { body: LOOK.fonts.heading } };
  const [late, early] = [createThemes({ ...options, runtime: true }), createThemes(options)];
  expect(safelist([late]).filter((name) => !built.has(name))).toEqual([]);
  expect(findLook(late.light, late.dark).scope!.css).not.toContain('<');

  const steps = (theme) =>
    auditTheme(theme).map(({ foreground, background }) => `${foreground} ${background}`.replace(/[a-z-]+-(?=\d)/g, ''));
  expect(steps(late.dark)).toEqual(steps(early.dark));
});
