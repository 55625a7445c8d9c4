import { formatHex, interpolate } from 'culori';
import fc from 'fast-check';
import { pickedInside } from '../../tests/support/edges';
import { anyHex, colorIn, wcag } from '../../tests/support/judge';
import { bundledThemes } from '../../tests/support/themes';
import { auditTheme, createThemes, darkTheme, lightTheme, themeRoles } from '../theming';
import * as paint from './paints';

const GREYS = ['slate', 'gray', 'zinc', 'neutral', 'stone', 'mauve', 'olive', 'mist', 'taupe'];

const fill = (theme, name: string) => colorIn(theme, paint[name](theme), 'bg');

const edgeInside = (theme, classes: string) => pickedInside(classes, colorIn(theme, paint.field(theme), 'border'));

const edgeOn = (theme, name: string) => wcag(edgeInside(theme, paint[name](theme)), fill(theme, name));

function expectQuietEdges(theme) {
  const edges = ['page', 'surface', 'popup', 'subtle', 'selection'].map((name) => [name, edgeOn(theme, name)] as const);
  expect([theme.name, edges.filter(([, ratio]) => ratio < 3 || ratio >= 3.6)]).toEqual([theme.name, []]);
  // On a host's page, which may be any of the three.
  for (const name of ['page', 'surface', 'subtle'])
    expect(wcag(edgeInside(theme, ''), fill(theme, name))).toBeGreaterThanOrEqual(3);
}

function expectQuiet(theme) {
  expectQuietEdges(theme);
  for (const role of themeRoles(theme)) {
    const classes = paint.outline(theme, role);
    const share = /(?:^| )border-\S+currentColor_(\d+)%/.exec(classes)?.[1];
    const lineOn = (back) =>
      share
        ? formatHex(interpolate([back, colorIn(theme, classes, 'text')])(+share / 100))
        : colorIn(theme, classes, 'border');
    const ratios = ['page', 'surface', 'subtle']
      .map((name) => fill(theme, name))
      .map((back) => wcag(lineOn(back), back));
    const wrong = ratios.filter((ratio) => (theme.contrast === 'AAA' ? ratio < 3 : ratio >= 2.2));
    expect([theme.name, role, wrong]).toEqual([theme.name, role, []]);
  }
}

test('edges lie from 3:1 to 3.6:1 and hairlines under 2.2:1, in the bundled themes and on each of Tailwind’s greys', () => {
  bundledThemes.forEach(expectQuiet);
  for (const neutralColor of GREYS) {
    for (const theme of [lightTheme, darkTheme]) expectQuiet({ ...theme, name: neutralColor, neutralColor });
  }
});

test('they do for any brand and any neutral', () => {
  const isQuiet = fc.property(anyHex, anyHex, (action, neutral) =>
    Object.values(createThemes({ name: 'any', action, neutral })).forEach(expectQuiet),
  );
  fc.assert(isQuiet, { seed: 22, numRuns: 25, examples: [['#0f172a', '#64748b']] });
});

test('they do where a card stands well off the page, and a hairline never has the card’s own colour', () => {
  const dark = (page: string, surface: string) =>
    createThemes({ name: 'any', action: 'blue', neutral: 'neutral', dark: { grounds: { page, surface } } }).dark;
  expectQuiet(dark('#171717', '#262626'));
  const theme = dark('#1a1a1a', '#404040');
  expect(paint.hairline(theme)).not.toContain('border-neutral-700');
});

test('on grounds of a middle tone, a hairline is not lighter than the page, and a selected row is a tint near the card', () => {
  const theme = { ...lightTheme, grounds: { page: '#cccccc', surface: '#b0b0b0', subtle: '#bcbcbc' } };
  expect(paint.hairline(theme)).not.toMatch(/border-gray-(50|[123]00)/);
  expect(fill(theme, 'selection')).not.toBe(fill(theme, 'subtle'));
  expect(wcag(fill(theme, 'selection'), fill(theme, 'surface'))).toBeLessThan(1.3);
});

test('a hairline shows on a subtle fill that is as dark as its usual step', () => {
  const theme = { ...lightTheme, grounds: { page: '#f0f1f5', surface: '#f0f1f5', subtle: '#cdd1d9' } };
  expect(paint.hairline(theme)).not.toContain('border-gray-300');
});

test('the default button shows on any light page and card, in their own tone, and darkens under the pointer', () => {
  const channel = fc.integer({ min: 200, max: 255 }).map((value) => value.toString(16));
  const color = fc.tuple(channel, channel, channel).map((channels) => `#${channels.join('')}`);
  const shows = fc.property(color, color, (page, surface) => {
    const theme = { ...lightTheme, grounds: { page, surface } };
    const [rest, hover] = ['bg', 'hover:bg'].map((utility) => colorIn(theme, paint.soft(theme, 'neutral'), utility));
    expect(Math.min(wcag(rest, page), wcag(rest, surface))).toBeGreaterThan(1.09);
    expect(wcag(hover, 'white') / wcag(rest, 'white')).toBeGreaterThan(1.1);
  });
  fc.assert(shows, { seed: 22, numRuns: 60 });

  const cream = { ...lightTheme, grounds: { page: '#fcf5e2', surface: '#ede7d4' } };
  expect(paint.tint(cream, 'neutral')).toContain('bg-[#ded8c6]');
  expect(paint.tint({ ...lightTheme, grounds: { page: '#fffdf8' } }, 'neutral')).toContain('bg-gray-200');
});

test('a placeholder is readable on a popup, which in the dark is lighter than the card', () => {
  const grey = fc.integer({ min: 16, max: 80 }).map((value) => `#${value.toString(16).repeat(3)}`);
  const isReadable = fc.property(grey, (surface) => {
    const theme = { ...darkTheme, grounds: { page: '#0a0a0a', surface } };
    expect(wcag(colorIn(theme, paint.field(theme), 'placeholder:text'), fill(theme, 'popup'))).toBeGreaterThan(4.5);
  });
  fc.assert(isReadable, { seed: 22, numRuns: 60 });
});

test('edges do on any page, card and subtle fill, however far apart and in whatever order', () => {
  const grounds = (min: number, max: number) => {
    const channel = fc.integer({ min, max }).map((value) => value.toString(16).padStart(2, '0'));
    const color = fc.tuple(channel, channel, channel).map((channels) => `#${channels.join('')}`);
    return fc.record({ page: color, surface: color, subtle: color }, { requiredKeys: ['page', 'surface'] });
  };
  const isQuiet = fc.property(grounds(170, 255), grounds(0, 95), (light, dark) => {
    expectQuietEdges({ ...lightTheme, grounds: light });
    expectQuietEdges({ ...darkTheme, grounds: dark });
  });
  fc.assert(isQuiet, { seed: 22, numRuns: 100 });
});

test('the audit holds a hairline to 3:1 only under AAA, and measures each colour of an edge', () => {
  const graphics = (theme, name: string) =>
    auditTheme(theme).filter((pair) => pair.paint === name && pair.ground === 'page' && pair.role === 'neutral');
  expect(graphics(lightTheme, 'hairline')).toEqual([]);
  expect(graphics({ ...lightTheme, contrast: 'AAA' }, 'hairline').map(({ required }) => required)).toEqual([3, 3, 3]);
  const edges = graphics(darkTheme, 'boundary');
  expect(new Set(edges.map(({ foreground }) => foreground)).size).toBe(2);
  expect(edges.filter(({ passes }) => !passes)).toEqual([]);
});
