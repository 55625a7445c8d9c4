import fc from 'fast-check';
import { axisLabels, OVERHANG } from './axisLabels';
import { positionsOf, readCategories } from './categories';
import { shapingPoints } from './thinning';
import { extentOf, stack, tickLabels, valueAxis } from './values';

const seeded = { seed: 23, numRuns: 200 };
const axisOf = (values, wishes = {}) => valueAxis(extentOf([values]), { needsZero: false, steps: 5, ...wishes });
const read = (given, format) =>
  readCategories(
    given.map((x) => ({ x })),
    'x',
    format,
    { locale: 'en-GB', numberLocale: 'en-GB', knowsZone: false },
  );
const names = (given, format) => given.map((_, point) => read(given, format).long(point));

test('an axis takes in any values, with a few ticks whose labels all differ', () => {
  const value = fc.tuple(fc.integer({ min: -9999, max: 9999 }), fc.integer({ min: -9, max: 12 }));
  const values = fc.array(
    value.map(([digits, power]) => digits * 10 ** power),
    { minLength: 1 },
  );
  const format = fc.constantFrom(undefined, { style: 'percent' }, { style: 'currency', currency: 'EUR' });
  fc.assert(
    fc.property(values, format, fc.constantFrom(0, 1e6), (list, options, base) => {
      const shifted = list.map((each) => each + base);
      const { low, high, ticks } = axisOf(shifted);
      const slack = (high - low) * 1e-3;
      expect(shifted.every((each) => each >= low - slack && each <= high + slack)).toBe(true);
      expect(ticks.length >= 2 && ticks.length <= 8).toBe(true);
      expect(new Set(tickLabels(ticks, 'en', options)).size).toBe(ticks.length);
    }),
    seeded,
  );
});

test('an axis has round ticks, whole ones for counts, and zero unless a line would lie flat', () => {
  expect(axisOf([0.1, 0.45]).ticks).toEqual([0, 0.1, 0.2, 0.3, 0.4, 0.5]);
  expect(axisOf([1, 2]).ticks).toEqual([0, 1, 2]);
  expect(axisOf([0, 0]).ticks).toEqual([0, 1]);
  expect(axisOf([-7, -7]).ticks).toEqual([-8, -6, -4, -2, 0]);
  expect([axisOf([991, 999]).low, axisOf([991, 999], { needsZero: true }).low]).toEqual([990, 0]);
  expect(axisOf([3, 50], { min: 5, max: 42 })).toEqual({ low: 5, high: 42, ticks: [10, 20, 30, 40] });
  expect(axisOf([3], { min: 10 })).toMatchObject({ low: 10, high: 20 });
  expect(axisOf([0, 0], { max: 1 }).ticks).toHaveLength(6);
});

test('a stack piles up on each side of zero, and leaves gaps open', () => {
  expect(
    stack([
      [1, null],
      [-2, 4],
      [3, 5],
      [-1, null],
    ]),
  ).toEqual([
    [1, null],
    [-2, 4],
    [4, 9],
    [-3, null],
  ]);
});

test('dates are put in order and placed by their time, and months lie evenly', () => {
  const days = read(['2026-03-05', '2026-03-01', '2026-03-02']);
  expect([days.order, positionsOf(days, false)]).toEqual([
    [1, 2, 0],
    [0, 0.25, 1],
  ]);
  expect(positionsOf(read(['2026-01', '2026-02', '2026-03']), false)).toEqual([0, 0.5, 1]);
  expect(positionsOf(read([51, 52, 1]), false)).toEqual([0, 0.5, 1]);
});

test('a point is named as precisely as its kind needs', () => {
  expect(names(['2026-03-01'])).toEqual(['1 Mar 2026']);
  expect(names(['2026-03'])).toEqual(['March 2026']);
  expect(names(['2025-01-01', '2026-01-01'])).toEqual(['2025', '2026']);
  expect(names(['2026-03-01 14:30:00+02', null, new Date(NaN)])).toEqual(['1 Mar 2026, 12:30', '–', '–']);
  expect(names(['2026-03-01T23:30Z'], { timeZone: 'Asia/Tokyo' })).toEqual(['2 Mar 2026, 08:30']);
  expect(names(['2026-03-01'], { timeZone: 'America/Denver', weekday: 'long' })).toEqual(['Sunday']);
  expect(names([Date.UTC(2026, 2, 1)], { month: 'long' })).toEqual(['March']);
  expect(names([2026, 12000])).toEqual(['2026', '12,000']);
  expect(names(['b', 'a'], ({ x }) => x.toUpperCase())).toEqual(['B', 'A']);
  for (const text of [['2011-12', '2012-13'], ['2026-02-30'], ['2026-03-01', 'Rest']])
    expect(names(text)).toEqual(text);
});

test('labels never overlap or leave their axis, however many and long they are', () => {
  const texts = fc.array(fc.string({ minLength: 1, maxLength: 60, size: 'max' }), { minLength: 1, maxLength: 60 });
  fc.assert(
    fc.property(texts, fc.integer({ min: 60, max: 1500 }), fc.boolean(), (given, length, hasBands) => {
      const categories = read(given);
      const labels = axisLabels(categories, positionsOf(categories, hasBands), length, (text) => text.length * 7, 6);
      const edges = [-OVERHANG, ...labels.flatMap(({ middle, size }) => [middle - size / 2, middle + size / 2])];
      expect([...edges, length + OVERHANG].every((edge, at, all) => !at || edge >= all[at - 1] - 1e-6)).toBe(true);
      expect(labels.length).toBeGreaterThan(0);
    }),
    seeded,
  );
});

test('thinning a long series loses no spike and no gap', () => {
  const values = Array.from({ length: 10_000 }, (_, at) => ({ 4321: 9, 777: -9 })[at] ?? Math.sin(at));
  values[5555] = null;
  const kept = shapingPoints(
    values.map((_, at) => at / 9999),
    [values],
    500,
  );
  expect(kept).toEqual(expect.arrayContaining([0, 777, 4321, 5554, 5555, 5556, 9999]));
  expect(kept.length).toBeLessThan(520);
});
