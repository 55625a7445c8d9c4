// The figures that make a theme look designed, for the bundled themes and for any brand.
import { filterDeficiencyDeuter, filterDeficiencyProt, filterDeficiencyTrit, formatHex, lrgb, oklch } from 'culori';
import fc from 'fast-check';
import { anyHex, apca, colorIn, distance, wcag } from '../../tests/support/judge';
import { bundledThemes } from '../../tests/support/themes';
import { luminanceTable } from '../color/luminanceTable';
import { INTENSITIES } from '../color/steps';
import * as paint from '../paints/paints';
import { auditTheme, chartColors, createThemes, lightTheme, themeRoles } from '../theming';

const BRANDS = [
  '#e4002b',
  '#ffdd00',
  '#0a2540',
  '#1db954',
  '#ff6600',
  '#635bff',
  '#0000ff',
  '#777777',
  '#000000',
  '#ffffff',
];
const SHADES = Object.keys(luminanceTable);
const forBrands = (check, numRuns = 60) =>
  fc.assert(
    fc.property(anyHex, (action) => void check(createThemes({ name: 'any', action }), action)),
    { seed: 11, numRuns, examples: BRANDS.map((brand) => [brand]) },
  );

const fill = (theme, name: string, role?, utility = 'bg') => colorIn(theme, paint[name](theme, role), utility);
const STRONG = [
  ['solid', ''],
  ['soft', 'aria-pressed:'],
  ['item', 'data-[highlighted]:'],
];
const strongPairs = (theme, role) =>
  STRONG.map(([name, state]) => ['text', 'bg'].map((utility) => fill(theme, name, role, state + utility)));

test('a solid, selected or highlighted label on any Tailwind shade reaches 4.5:1 and Lc 60', () => {
  const themes = SHADES.flatMap((actionColor) =>
    INTENSITIES.map((selectedIntensity) => [{ ...lightTheme, actionColor, selectedIntensity }, ['action']]),
  );
  const weak = [...bundledThemes.map((theme) => [theme, themeRoles(theme)]), ...themes].flatMap(([theme, roles]) =>
    roles
      .flatMap((role) => strongPairs(theme, role))
      .filter(([label, back]) => wcag(label, back) < 4.5 || apca(label, back) < 60),
  );
  expect(weak).toEqual([]);
  expect(auditTheme(lightTheme).find((pair) => pair.paint === 'fill' && pair.role === 'success')?.adjustment).toBe(
    'fill moved from green-600 to green-700',
  );
});

test('on a brand’s exact colour, the label is within 8 Lc of the best that passes', () => {
  forBrands(({ light }, action) => {
    const best = Math.max(
      ...['white', 'black'].filter((ink) => wcag(ink, action) >= 4.5).map((ink) => apca(ink, action)),
    );
    expect(fill(light, 'solid')).toBe(action);
    expect(apca(fill(light, 'solid', 'action', 'text'), action)).toBeGreaterThan(best - 8);
  }, 100);
});

test.each(['#ef4444', '#e5484d', '#ff6467', '#f44336', '#fa5252'])(
  'a danger of %s gets a slightly darker fill with white, and a brand of that colour stays exact',
  (color) => {
    for (const theme of Object.values(createThemes({ name: 'any', action: 'blue', danger: color }))) {
      expect(wcag(fill(theme, 'solid', 'danger', 'text'), 'white')).toBe(1);
      expect(distance(fill(theme, 'solid', 'danger'), color)).toBeLessThan(0.17);
    }
    expect(fill(createThemes({ name: 'any', action: color }).light, 'solid')).toBe(color);
  },
);

test.each(['#b91c1c', '#ffb4ab'])('a danger of %s, on which white or black looks at home, stays exact', (danger) => {
  expect(fill(createThemes({ name: 'any', action: 'blue', danger }).light, 'solid', 'danger')).toBe(danger);
});

test('in the dark, the default button stands off a card, and a black brand turns nearly white', () => {
  for (const action of ['#000000', '#0f172a', '#111827']) {
    const { dark } = createThemes({ name: 'any', action });
    expect(wcag(fill(dark, 'soft', 'neutral'), fill(dark, 'surface'))).toBeGreaterThan(1.3);
    expect(wcag(fill(dark, 'solid'), fill(dark, 'surface'))).toBeGreaterThan(10);
  }
});

function expectCalmSofts(dark) {
  const surface = fill(dark, 'surface');
  for (const role of themeRoles(dark)) {
    const [soft, solid] = ['soft', 'solid'].map((name) => distance(fill(dark, name, role), surface));
    expect([role, soft > 0.04, soft < 0.16, solid > soft * 1.8]).toEqual([role, true, true, true]);
  }
}

test('a dark soft fill is calm and still visible, and solid is plainly stronger', () => {
  bundledThemes.filter(({ mode }) => mode === 'dark').forEach(expectCalmSofts);
  for (const action of SHADES) expectCalmSofts(createThemes({ name: 'shade', action }).dark);
  forBrands(({ dark }) => expectCalmSofts(dark));
});

test('the brand stays exact in the dark if it reaches 3:1, and else moves just that far', () => {
  forBrands(({ dark }, action) => {
    const [surface, solid] = [fill(dark, 'surface'), fill(dark, 'solid')];
    if (wcag(action, surface) >= 3) expect(solid).toBe(action);
    else if (oklch(action)!.c < (oklch(action)!.l < 0.3 ? 0.05 : 0.03))
      expect(wcag(solid, surface)).toBeGreaterThan(10);
    else expect(wcag(solid, surface)).toBeCloseTo(3.04, 1);
  }, 100);
  fc.assert(
    fc.property(
      anyHex,
      (action) => fill(createThemes({ name: 'given', action: 'red', dark: { action } }).dark, 'solid') === action,
    ),
    { seed: 11, numRuns: 30, examples: [['#000022']] },
  );
});

test('the dark page, surface and popup are calm, rising levels', () => {
  forBrands(({ dark }) => {
    const [page, surface, popup] = ['page', 'surface', 'popup'].map((name) => oklch(fill(dark, name))!);
    expect([page.l > 0.16, surface.l - page.l > 0.02, popup.l - surface.l > 0.02, popup.c < 0.02]).toEqual([
      true,
      true,
      true,
      true,
    ]);
  }, 20);
  const hue = (action) => oklch(fill(createThemes({ name: 'hue', action }).dark, 'page'))!.h!;
  expect(Math.abs(hue('#ff6600') - hue('#635bff'))).toBeGreaterThan(150);
});

test('generated and bundled roles are apart, and the audit names two that are not', () => {
  const warnings = (theme) => auditTheme(theme).flatMap(({ warning }) => warning ?? []);
  expect(bundledThemes.flatMap(warnings)).toEqual([]);
  forBrands((pair) => expect(Object.values(pair).flatMap(warnings)).toEqual([]), 30);
  expect(warnings({ ...lightTheme, actionColor: 'rose' })).toEqual([
    expect.stringContaining('danger and action look alike'),
  ]);

  const { light } = createThemes({ name: 'red', action: '#e4002b' });
  expect(distance(fill(light, 'soft'), fill(light, 'soft', 'danger'))).toBeGreaterThan(0.035);
  expect(
    new Set(BRANDS.map((action) => createThemes({ name: 'a', action }).light.secondaryActionColor)).size,
  ).toBeGreaterThan(3);
});

describe('chartColors', () => {
  // culori applies the matrices to the channels that it is given, and the model is defined on linear ones.
  const seenBy = (filter) => (hex: string) => formatHex({ ...filter({ ...lrgb(hex), mode: 'rgb' }), mode: 'lrgb' });
  const SIGHTS = [
    (hex) => hex,
    ...[filterDeficiencyProt, filterDeficiencyDeuter, filterDeficiencyTrit].map((filter) => seenBy(filter(1))),
  ];

  function expectSeries(theme) {
    const series = chartColors(theme, 12);
    const [surface, solid] = [fill(theme, 'surface'), fill(theme, 'solid')];
    if (wcag(solid, surface) > 3.05) expect(distance(series[0], solid)).toBeLessThan(0.01);
    expect(series.filter((color) => wcag(color, surface) < 3)).toEqual([]);
    expect(new Set(series).size).toBe(12);

    const [least, most] = theme.mode === 'dark' ? [0.58, 0.85] : [0.45, 0.7];
    const isCalm = (hex) => {
      const { l, c } = oklch(hex);
      return l >= least && l <= most && c >= 0.07 && c <= 0.19 && distance(hex, '#e7000b') >= 0.08;
    };
    expect(series.slice(1).filter((hex) => !isCalm(hex))).toEqual([]);
    const gaps = SIGHTS.map((see) => series.slice(0, 5).map(see)).flatMap((five) =>
      five.flatMap((a, at) => five.slice(at + 1).map((b) => distance(a, b))),
    );
    expect(Math.min(...gaps)).toBeGreaterThanOrEqual(0.05);
    return series.slice(1).map((hex) => oklch(hex).h);
  }

  function expectPair({ light, dark }) {
    const [inLight, inDark] = [light, dark].map(expectSeries);
    const turns = inLight.map((hue, at) => Math.abs(((hue - inDark[at] + 540) % 360) - 180));
    expect(Math.max(...turns)).toBeLessThanOrEqual(20);
  }

  test('start with the brand, and the rest are calm, reach 3:1, keep their hue and differ to every kind of sight', () => {
    bundledThemes.forEach(expectSeries);
    forBrands(expectPair, 25);
    expectPair(createThemes({ name: 'two', action: '#ff6700', dark: { action: '#605dff' } }));
  });

  test('reach 3:1 on a surface of middle lightness', () => {
    const theme = { ...lightTheme, grounds: { page: '#8f8f8f', surface: '#8f8f8f' } };
    expect(chartColors(theme, 8).filter((color) => wcag(color, '#8f8f8f') < 3)).toEqual([]);
  });

  test('take the theme’s own first, moved only if they must be, and any count', () => {
    const theme = { ...lightTheme, chartColors: ['#005f73', 'rose-600', '#ffee99'] };
    const series = chartColors(theme, 400);
    expect([series.length, series[0], series[1]]).toEqual([400, '#005f73', '#ec003f']);
    expect(wcag(series[2], 'white')).toBeCloseTo(3.02, 1);
    expect([chartColors(theme, 0), chartColors(theme, 5)]).toEqual([[], series.slice(0, 5)]);
    expect(() => chartColors(theme, -1)).toThrow('Give a whole number');
  });
});
