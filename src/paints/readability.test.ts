// Judges the classes that paints emit with culori and Tailwind's own palettes, not with our table.
import { clampRgb, formatHex, rgb, wcagLuminance } from 'culori';
import fc from 'fast-check';
import tailwind4 from 'tailwindcss/colors';
import tailwind3 from 'tailwindcss3/colors';
import { pickedInside } from '../../tests/support/edges';
import { INTENSITIES } from '../color/steps';
import { lightTheme } from '../themes';
import { auditTheme } from './auditTheme';
import { findLook } from './Look';
import { themeOf } from './lookOf';
import * as paint from './paints';
import { themeRoles } from '../validation/roles';

const SHADES = Object.keys(tailwind4).filter((name) => typeof tailwind4[name] === 'object');
const known = new Map<string, number[]>();

/** On Tailwind 4, on 4 rounded to 8 bits, and on 3.4. */
function luminances(theme, color: string) {
  const [shade, step] = color.split('-');
  color = color.replace(/[[\]]/g, '');
  const value = (colors) => (step ? (theme.palettes?.[shade] ?? colors[shade] ?? tailwind4[shade])[step] : color);
  const key = `${value(tailwind4)}${value(tailwind3)}`;
  if (!known.has(key)) {
    const exact = clampRgb(rgb(value(tailwind4))!);
    known.set(
      key,
      [exact, formatHex(exact), clampRgb(rgb(value(tailwind3))!)].map((each) => wcagLuminance(each) + 0.05),
    );
  }
  return known.get(key)!;
}

function ratio(theme, a: string, b: string) {
  const other = luminances(theme, b);
  return Math.min(...luminances(theme, a).map((value, at) => Math.max(value / other[at], other[at] / value)));
}

const MIXED_EDGE = /border-\[color:(color-mix\(in_srgb,[#c]\S+var\S+)\]/;

const byClasses = {};

/** `hover:bg-blue-300` gives `{ 'hover:bg': 'blue-300' }`. */
const colorsIn = (classes: string) =>
  (byClasses[classes] ??= Object.fromEntries(
    [...classes.matchAll(/(\S+)-([a-z]+-\d{2,3}|white|black|\[#\w{6}\])(?= |$)/g)].map((match) => match.slice(1)),
  ));

function failures(plain, roles = themeRoles(plain)) {
  const found: string[] = [];
  const textRatio = plain.contrast === 'AAA' ? 7 : 4.5;
  const look = findLook(plain);

  for (const ground of ['page', 'inverted', ...roles]) {
    const theme = themeOf(look.on(ground));
    const parsed = {};
    const color = (name: string, utility: string, role?) =>
      (parsed[name + role] ??= colorsIn(paint[name](theme, role)))[utility];
    const painted = { page: [color('page', 'bg'), color('surface', 'bg')], inverted: [color('inverted', 'bg')] }[
      ground
    ];
    const behind = [...(painted ?? [color('wash', 'bg', ground), color('tint', 'bg', ground)]), color('subtle', 'bg')];

    function check(label: string, front: string, backs: string[], required: number) {
      for (const back of backs) {
        if (!(ratio(plain, front, back) >= required)) found.push(`${label} on ${ground}: ${front} on ${back}`);
      }
    }

    check('ring', color('focusRing', 'outline'), behind, 3);
    for (const role of roles) {
      for (const name of Object.keys(paint).filter((each) => color(each, 'text', role) && !/mark/i.test(each))) {
        for (const state of [
          '',
          'hover:',
          'active:',
          'aria-pressed:',
          'aria-selected:',
          'placeholder:',
          'data-[highlighted]:',
        ]) {
          const fill =
            color(name, `${state}bg`, role) ?? color(name, 'bg', role) ?? (name === 'item' && color('surface', 'bg'));
          const label = color(name, `${state}text`, role) ?? color(name, 'text', role);
          check(`${name} ${state}`, label, fill ? [fill] : behind, textRatio);
        }
      }
      for (const name of ['field', 'boundary', ...(textRatio === 7 ? ['outline', 'hairline'] : [])]) {
        const mix = MIXED_EDGE.exec(paint[name](theme, role))?.[1].replaceAll('_', ' ');
        if (!mix) check(name, color(name, 'border', role), behind, 3);
        for (const back of mix ? ['page', 'surface', 'popup', 'subtle'] : [])
          check(name, pickedInside(paint[back](theme), mix!), [color(back, 'bg')], 3);
      }
      const pressed = color('outline', 'aria-pressed:border', role) ?? color('outline', 'aria-pressed:bg', role);
      // An edge in the label's colour stands out from the fill inside it.
      const isInLabelColor = paint.outline(theme, role).includes(' aria-pressed:border-current');
      if (isInLabelColor) check('pressed', color('outline', 'aria-pressed:text', role), [pressed], 3);
      else check('pressed', pressed, behind, 3);
      check('mark', color('mark', 'text', role), [...behind, color('track', 'bg')], 3);
      check('onMark', color('onMark', 'text', role), [color('mark', 'text', role)], 3);
      check('highlight', color('item', 'data-[highlighted]:bg', role), [color('surface', 'bg')], 3);
    }
  }
  return found;
}

const intensity = fc.constantFrom(...INTENSITIES);
const themes = (shade: fc.Arbitrary<string>) =>
  fc.record({
    name: fc.constant('random'),
    neutralColor: shade,
    actionColor: shade,
    secondaryActionColor: shade,
    dangerColor: shade,
    warningColor: shade,
    successColor: shade,
    defaultIntensity: intensity,
    hoverIntensity: intensity,
    selectedIntensity: intensity,
    mode: fc.constantFrom('light', 'dark'),
    contrast: fc.constantFrom('AA', 'AAA'),
  });

function expectReadable(theme) {
  expect(failures(theme, ['neutral', 'action', 'danger'])).toEqual([]);
  expect(auditTheme(theme).filter((pair) => !pair.passes)).toEqual([]);
}

test('any theme of Tailwind shades is readable in every state, on every ground', () => {
  fc.assert(fc.property(themes(fc.constantFrom(...SHADES)), expectReadable), { seed: 2026, numRuns: 60 });
});

test('so is a theme whose own palette holds arbitrary colours in any order', () => {
  const color = fc.integer({ min: 0, max: 0xffffff }).map((value) => `#${value.toString(16).padStart(6, '0')}`);
  const palette = fc.oneof(
    fc.record(Object.fromEntries(INTENSITIES.map((step) => [step, color]))),
    color.map((only) => Object.fromEntries(INTENSITIES.map((step) => [step, only]))),
  );
  const property = fc.property(themes(fc.constantFrom('own', 'gray')), palette, (theme, own) =>
    expectReadable({ ...theme, palettes: { own } }),
  );
  fc.assert(property, { seed: 7, numRuns: 60 });
});

test.each([
  ['light', 'AA'],
  ['dark', 'AA'],
  ['light', 'AAA'],
  ['dark', 'AAA'],
])('every shade at every intensity is readable: %s, %s', (mode, contrast) => {
  const found = SHADES.flatMap((actionColor) =>
    INTENSITIES.flatMap((step) => {
      const intensities = { defaultIntensity: step, hoverIntensity: step, selectedIntensity: step };
      return failures({ ...lightTheme, ...intensities, actionColor, mode, contrast }, ['action']);
    }),
  );
  expect(found).toEqual([]);
});
