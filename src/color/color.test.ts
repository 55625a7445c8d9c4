import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { clampRgb, rgb, wcagLuminance } from 'culori';
import fc from 'fast-check';
import { lightTheme } from '../themes';
import { contrastMeter } from './contrast';
import { luminance } from './luminance';

test('the generated tables are current (npm run generate:luminance)', () => {
  const fresh = execFileSync(process.execPath, ['scripts/generate-luminance.js', '--print'], { encoding: 'utf8' });
  expect(
    ['luminanceTable', 'hexTable']
      .map((name) => readFileSync(`src/color/${name}.ts`, 'utf8'))
      .join('')
      .replaceAll('\r', ''),
  ).toBe(fresh);
});

test('ratios match known values', () => {
  const { ratio } = contrastMeter(lightTheme);
  expect(ratio('white', 'black')).toBeCloseTo(21);
  expect(ratio('blue-700', 'blue-300')).toBeCloseTo(3.72, 1);
});

test('palette colours measure as culori measures them', () => {
  const to = (max: number) => fc.integer({ min: 0, max });
  const colors = fc.oneof(
    to(0xffffff).map((value) => `#${value.toString(16).padStart(6, '0').toUpperCase()}`),
    to(0xfff).map((value) => `#${value.toString(16).padStart(3, '0')}`),
    fc.tuple(to(255), to(255), to(255)).map((channels) => `rgb(${channels.join(', ')})`),
    fc.tuple(to(100), to(100), to(100)).map((channels) => `rgb(${channels.join('% ')}% / 1)`),
    fc.tuple(to(720), to(100), to(100)).map(([h, s, l]) => `hsl(${h - 360}deg ${s}% ${l}%)`),
    fc.tuple(to(100), to(37), to(360)).map(([l, c, h]) => `oklch(${l}% ${c / 100} ${h})`),
    fc.tuple(to(100), to(60), to(60)).map(([l, a, b]) => `oklab(${l / 100} ${(a - 30) / 100} ${(b - 30) / 100})`),
  );
  const matches = (css: string) => expect(luminance(css)).toBeCloseTo(wcagLuminance(clampRgb(rgb(css)!)), 4);
  fc.assert(fc.property(colors, matches), { seed: 1, numRuns: 1000 });
});

test.each(['#12', '#ff000080', 'rgb(0 0 0 / 0.5)', 'var(--x)', '#fff;}', 'rgb(0 0 0)\n', ''])(
  '%j has no luminance',
  (css) => {
    expect(luminance(css)).toBeUndefined();
  },
);
