import { brandTheme } from '../../tests/support/themes';
import { darkTheme, lightTheme } from '../themes';
import { auditTheme } from './auditTheme';
import { findLook } from './Look';
import { themeOf } from './lookOf';
import * as paint from './paints';
import { themeColor } from './themeColor';

const paired = themeOf(findLook(lightTheme, darkTheme));
const names = (classes: string) => classes.split(' ');

test('soft uses the three intensities, and the mirror where it passes', () => {
  expect(names(paint.soft(lightTheme, 'action'))).toEqual(
    expect.arrayContaining([
      'bg-blue-200',
      'text-blue-800',
      'hover:bg-blue-300',
      'active:bg-blue-600',
      'aria-selected:bg-blue-600',
    ]),
  );
});

test('a label that misses the ratio takes the nearest step that passes, then white or black', () => {
  expect(names(paint.soft(lightTheme, 'action'))).toContain('hover:text-blue-800');
  expect(paint.fill(lightTheme, 'danger')).toBe('rw-fill bg-red-600 text-white');
});

test('solid keeps its label colour on the neighbouring step', () => {
  expect(paint.solid(lightTheme, 'action')).toContain('bg-blue-600 text-white hover:bg-blue-700 active:bg-blue-800');
  expect(paint.solid(lightTheme, 'warning')).toContain(
    'bg-yellow-500 text-black hover:bg-yellow-400 active:bg-yellow-300',
  );
});

test('a role can have its own selected intensity', () => {
  const theme = { ...lightTheme, selectedIntensity: 950, selectedIntensities: { danger: 600 } } as const;
  expect([paint.fill(theme, 'action'), paint.fill(theme, 'danger')]).toEqual([
    expect.stringContaining('bg-blue-950'),
    expect.stringContaining('bg-red-600'),
  ]);
});

test.each(Object.keys(paint))('%s pairs each colour class with the dark theme’s', (name) => {
  const colorsOf = (theme) =>
    names(
      paint[name](theme, 'danger')
        .replace(paint[name].literal ?? '', '')
        .trim(),
    ).filter((each) => !each.startsWith('rw-filled:'));
  const utility = (each: string) => each.replace(/(-[a-z]+-\d+|-white|-black|:(light|dark)])$/, '');
  expect(colorsOf(darkTheme).map(utility)).toEqual(colorsOf(lightTheme).map(utility));
  expect(colorsOf(paired)).toEqual(
    colorsOf(lightTheme).flatMap((each, at) => [each, `in-rw-night:${colorsOf(darkTheme)[at]}`]),
  );
});

test('custom roles and palettes paint', () => {
  expect(paint.tint(brandTheme, 'action')).toBe('bg-brand-200 text-brand-800');
  expect(paint.tint(brandTheme, 'premium' as never)).toBe('bg-fuchsia-200 text-fuchsia-800');
});

test('an unknown role names the theme and the choices', () => {
  expect(() => paint.soft(lightTheme, 'dnager' as never)).toThrow(
    /theme "light" has no role "dnager" \(did you mean danger\?\).*neutral, action/,
  );
});

describe('auditTheme', () => {
  const softPair = (theme, state) =>
    auditTheme(theme).find((pair) => pair.paint === 'soft' && pair.role === 'action' && pair.state === state);

  test('gives each pair with its ratios, and says when a label moved', () => {
    expect(softPair(lightTheme, 'rest')).toEqual({
      paint: 'soft',
      role: 'action',
      ground: 'page',
      state: 'rest',
      kind: 'text',
      foreground: 'blue-800',
      background: 'blue-200',
      ratio: expect.closeTo(6.15, 1),
      required: 4.5,
      passes: true,
    });
    expect(softPair(lightTheme, 'hover')?.adjustment).toBe('label moved from blue-700 to blue-800');
  });

  test('says when a fill moved because no label could pass', () => {
    expect(softPair({ ...lightTheme, contrast: 'AAA' }, 'active')).toMatchObject({
      required: 7,
      adjustment: expect.stringMatching(/^fill moved from blue-600 to blue-800/),
    });
  });

  test('checks the solid label on its hover fill too', () => {
    const pairs = auditTheme(lightTheme).filter((pair) => pair.paint === 'solid' && pair.role === 'action');
    expect(pairs.map((pair) => `${pair.state} ${pair.background}`)).toEqual([
      'rest blue-600',
      'hover blue-700',
      'active blue-800',
    ]);
  });

  test('lists a role that shares its shade with another', () => {
    expect(auditTheme(lightTheme).some((pair) => pair.paint === 'solid' && pair.role === 'info')).toBe(true);
  });
});

test('themeColor names the colour of the class, and both twins under a pair', () => {
  expect(themeColor('action', 'hover')({ theme: lightTheme })).toBe('var(--rw-blue-300)');
  expect(themeColor('action', 'hover')({ theme: {} })).toBe('var(--rw-blue-300)');
  expect(themeColor('action', 'hover')({ theme: paired })).toMatch(/blue-300.*blue-900/);
  expect(() => themeColor('action', 'hovre' as never)).toThrow('did you mean hover?');
});
