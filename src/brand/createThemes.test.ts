import { differenceEuclidean, formatHex, lab, oklch, wcagLuminance } from 'culori';
import fc from 'fast-check';
import tailwind from 'tailwindcss/colors';
import { solidColor } from '../../tests/support/brand';
import { auditTheme, createPalette, createThemes, lightTheme, parseTheme } from '../theming';
import * as paint from '../paints/paints';

const anyHex = fc.integer({ min: 0, max: 0xffffff }).map((value) => `#${value.toString(16).padStart(6, '0')}`);
const BRANDS = ['#e4002b', '#ffdd00', '#0a2540', '#808080', '#777777', '#333333', '#000000', '#ffffff'];
const CORNERS = ['#ff0000', '#00ff00', '#0000ff', '#ffff00', '#00ffff', '#ff00ff', '#000001', '#fffffe', '#fffff0'];
const examples = [...BRANDS, ...CORNERS].map((color) => [color]);
const failures = (theme) => auditTheme(theme).filter((pair) => !pair.passes);

describe('createPalette', () => {
  test('holds any colour exactly, and darkens at every step', () => {
    const holds = fc.property(anyHex, (color) => {
      const { palette, step } = createPalette(color);
      const luminances = Object.values(palette).map((each) => wcagLuminance(each));
      expect(palette[step]).toBe(color);
      expect(luminances.slice(1).filter((value, index) => value >= luminances[index])).toEqual([]);
    });
    fc.assert(holds, { seed: 5, numRuns: 200, examples });
  });

  test("has no gap in lightness much wider than the widest in Tailwind's", () => {
    const widest = (palette) => {
      const lightness = Object.values(palette).map((color) => lab(color).l);
      return Math.max(...lightness.slice(1).map((value, index) => lightness[index] - value));
    };
    const limit = Math.max(...Object.values(tailwind).flatMap((each) => (each[50] ? widest(each) : []))) * 1.25;
    const isEven = fc.property(anyHex, (color) => widest(createPalette(color).palette) <= limit);
    fc.assert(isEven, { seed: 5, numRuns: 100, examples: examples.slice(0, BRANDS.length) });
  });

  test.each([
    ['blue', 600],
    ['yellow', 400],
    ['emerald', 700],
    ['slate', 500],
  ])('%s-%i gives back that shade’s lightness, and nearly its darker steps', (shade, at) => {
    const { palette, step } = createPalette(formatHex(tailwind[shade][at]));
    const gaps = Object.keys(palette).map((key) =>
      differenceEuclidean('oklab', +key < at ? [1, 0, 0] : [1, 1, 1])(palette[key], formatHex(tailwind[shade][key])),
    );
    expect(step).toBe(at);
    expect(Math.max(...gaps)).toBeLessThan(0.05);
  });

  test.each(['#01796f', '#0f766e', '#14532d', '#0e7490', '#4d7c0f', '#7c2d12', '#635bff', '#e4002b'])(
    'the soft fills of %s have its hue, and much less of its chroma',
    (color) => {
      const { palette } = createPalette(color);
      for (const tint of [palette[200], palette[300]].map((each) => oklch(each))) {
        expect(Math.abs(tint.h - oklch(color).h)).toBeLessThan(9);
        expect(tint.c / oklch(color).c).toBeLessThan(0.7);
      }
    },
  );

  test.each(['#ffdd00', '#f59e0b', '#ff6600'])('the dark mode’s soft fill of %s has nearly its hue', (color) => {
    expect(Math.abs(oklch(createPalette(color).palette[950]).h - oklch(color).h)).toBeLessThan(15);
  });
});

describe('createThemes', () => {
  test('any sRGB colours pass the audit in both modes, and an AA button is the brand’s colour', () => {
    const passes = fc.property(
      anyHex,
      anyHex,
      anyHex,
      fc.constantFrom('AA', 'AAA'),
      (action, neutral, danger, contrast) => {
        const { light, dark } = createThemes({ name: 'any', action, neutral, danger, contrast });
        expect([...failures(light), ...failures(dark)]).toEqual([]);
        if (contrast === 'AA') expect(solidColor(light)).toBe(action);
      },
    );
    fc.assert(passes, { seed: 5, numRuns: 12 });
  });

  test.each(BRANDS)('%s is the solid button, and every state has a fill of its own', (action) => {
    const themes = createThemes({ name: 'brand', action });
    expect(solidColor(themes.light)).toBe(action);
    for (const theme of Object.values(themes)) {
      const fills = (classes, states) =>
        new Set(states.map((state) => new RegExp(`(^| )${state}bg-(\\S+)`).exec(classes)[2]));
      expect(failures(theme)).toEqual([]);
      expect(fills(paint.soft(theme), ['', 'hover:', 'active:']).size).toBe(3);
      expect(fills(paint.solid(theme), ['', 'hover:']).size).toBe(2);
    }
  });

  test('a navy brand leaves the other roles at their usual step, and a black one is light in the dark', () => {
    expect(paint.fill(createThemes({ name: 'navy', action: '#0a2540' }).light, 'danger')).toContain('bg-red-600');
    expect(wcagLuminance(solidColor(createThemes({ name: 'ink', action: '#000' }).dark))).toBeGreaterThan(0.8);
  });

  test('at AAA the button moves only if no label reaches 7:1', () => {
    const solid = (action) => solidColor(createThemes({ name: 'strict', action, contrast: 'AAA' }).light);
    expect(solid('#0a2540')).toBe('#0a2540');
    expect(solid('#e4002b')).not.toBe('#e4002b');
  });

  test('info follows the brand, unless the brand looks like a danger, a warning or a success', () => {
    const infoOf = (action) => createThemes({ name: 'a', action }).dark.infoColor;
    expect(['#e4002b', '#ffdd00', 'green'].map(infoOf)).toEqual(['sky', 'sky', 'sky']);
    expect(['#0a2540', '#000000'].map(infoOf)).toEqual([undefined, undefined]);
  });

  test('shades stay shades', () => {
    const { light } = createThemes({ name: 'plain', action: ' Teal', neutral: 'grey', danger: null });
    expect(light).toEqual({ ...lightTheme, name: 'plain', actionColor: 'teal', mode: 'light' });
  });

  test.each([
    '#FF6600',
    '#f60',
    'ff6600',
    'F60',
    ' #ff6600ff ',
    'rgb(255, 102, 0)',
    'HSL(24 100% 50%)',
    'color(srgb 1 0.4 0)',
  ])('%j is #ff6600', (action) =>
    expect(createThemes({ name: 'a', action })).toEqual(createThemes({ name: 'a', action: '#ff6600' })),
  );

  test('a colour outside sRGB keeps its gamut', () => {
    const { light } = createThemes({ name: 'wide', action: 'oklch(0.7 0.3 145)' });
    expect(solidColor(light)).toBe('oklch(0.7 0.3 145)');
    expect(failures(light)).toEqual([]);
  });

  test('dark colours and extra roles get palettes of their own', () => {
    const { light, dark } = createThemes({
      name: 'a',
      action: '#0a2540',
      roles: { premium: 'gold' },
      dark: { action: '#00d4ff' },
    });
    expect([solidColor(light), solidColor(dark), solidColor(light, 'premium')]).toEqual([
      '#0a2540',
      '#00d4ff',
      '#ffd700',
    ]);
    expect([light.actionColor, dark.actionColor]).toEqual(['a-action', 'a-action-dark']);
  });

  test('any name gives valid plain data, and names in other scripts give different palettes', () => {
    const isValid = fc.property(
      fc.string({ unit: 'grapheme' }).filter((name) => !!name.trim()),
      (name) => {
        const { light } = createThemes({ name, action: '#e4002b' });
        expect(parseTheme(JSON.parse(JSON.stringify(light)))).toEqual(light);
        expect(light.actionColor).not.toMatch(/^runtime-/);
      },
    );
    fc.assert(isValid, { seed: 5, numRuns: 25, examples: [['x'], ['shadow'], ['3M'], ['runtime'], ['../..']] });
    const shades = ['Café Crème', '東京', '大阪'].map(
      (name) => createThemes({ name, action: '#e4002b' }).light.actionColor,
    );
    expect(shades[0]).toBe('cafe-creme-action');
    expect(shades[1]).not.toBe(shades[2]);
  });

  test.each([
    [{ action: '#e4002b80' }, /action is "#e4002b80", which is see-through \(50% opaque\)/],
    [{ action: 'transparent' }, /see-through/],
    [{ action: 'bleu' }, /did you mean blue\?/],
    [{ action: 'blue-600' }, /did you mean blue\?/],
    [{ action: 'rgb(1 2' }, /not a colour/],
    [{ action: 'constructor' }, /not a colour/],
    [{ action: '#fff;}body{' }, /not a colour/],
    [{ action: undefined }, /action is missing/],
    [{ name: ' ' }, /name is missing/],
    [{ dangerColor: 'red' }, /"dangerColor" is not an option \(did you mean danger\?\)/],
    [{ dark: { action: 7 } }, /dark\.action is 7/],
    [{ radius: 'huge' }, /radius is "huge"/],
    [{ runtime: true, roles: { premium: 'gold' } }, /roles\.premium has no run-time shade/],
  ])('refuses %j', (options, message) => {
    expect(() => createThemes({ name: 'a', action: 'blue', ...options })).toThrow(message);
  });
});
