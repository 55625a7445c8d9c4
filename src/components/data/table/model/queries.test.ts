import fc from 'fast-check';
import { toCsv } from './csv';
import { paramsToQuery, queryToParams } from './params';
import { queryRows } from './queryRows';
import { sortRows } from './sortRows';

const rowsOf = (values) => values.map((value) => ({ value }));
const totalOf = (total, values) => queryRows(rowsOf(values), {}, [{ key: 'value', total }]).totals.value;

test('many texts sort exactly as the collator orders them, and ties keep their order both ways', () => {
  const text = fc
    .string({ unit: fc.constantFrom(...'aAäbzZåchß -_019中😀'), maxLength: 6 })
    .map((end) => `item${end}.`);
  const property = fc.property(
    fc.array(text, { minLength: 250, maxLength: 300 }),
    fc.constantFrom('en', 'sv', 'cs'),
    (texts, locale) => {
      const rows = texts.map((value, id) => ({ id, value }));
      const { compare } = new Intl.Collator(locale, { numeric: true });
      for (const [direction, sign] of [
        ['ascending', 1],
        ['descending', -1],
      ] as const) {
        const wanted = [...rows].sort((a, b) => sign * compare(a.value, b.value));
        expect(sortRows(rows, { key: 'value', direction }, undefined, locale)).toEqual(wanted);
      }
    },
  );
  fc.assert(property, { seed: 23, numRuns: 15 });
});

describe('totals', () => {
  test('a sum of money is exact to the cent', () => {
    const property = fc.property(
      fc.array(fc.integer({ min: -1e9, max: 1e9 }), { minLength: 1, maxLength: 300 }),
      (cents) => {
        expect(
          totalOf(
            'sum',
            cents.map((each) => each / 100),
          ),
        ).toBe(cents.reduce((sum, each) => sum + each) / 100);
      },
    );
    fc.assert(property, { seed: 23 });
    expect(totalOf('sum', [19.99 * 3, 0.1, 0.2, -60.27])).toBe(0);
    expect(totalOf('sum', Array(100_000).fill(0.1))).toBe(10_000);
  });

  test('empty values count for nothing, and decimals may be text', () => {
    const values = [null, '', undefined, NaN, '2.5', 0, 5n];
    expect(['sum', 'mean', 'min', 'max', 'count'].map((total) => totalOf(total, values))).toEqual([7.5, 2.5, 0, 5, 3]);
    expect(['sum', 'mean', 'max', 'count'].map((total) => totalOf(total, [null]))).toEqual([
      undefined,
      undefined,
      undefined,
      0,
    ]);
    expect(totalOf('max', ['2026-03-04', '2026-11-01', null])).toBe('2026-11-01');
  });

  test('an unknown kind names its column and the choices', () => {
    expect(() => totalOf('avg', [1])).toThrow(/column "value" is "avg". Give sum, mean/);
  });
});

describe('filters', () => {
  const inRange = (values, range) =>
    queryRows(rowsOf(values), { filters: { value: range } }, [{ key: 'value', filter: 'range' }]).rows.map(
      ({ value }) => value,
    );

  test('a range has both its ends and no empty value, and an end that is no number is open', () => {
    const values = [null, '', false, -1, 0, '9.5', 20, 100];
    expect(inRange(values, ['0', '20'])).toEqual([0, '9.5', 20]);
    expect(inRange(values, ['many', '0'])).toEqual([-1, 0]);
    expect(inRange(values, ['', ''])).toEqual(values);
  });

  test('a range of days has all of its last day', () => {
    const [before, early, late, after] = [
      [4, 23],
      [5, 0],
      [5, 23],
      [6, 0],
    ].map(([day, hour]) => new Date(2022, 2, day, hour, 30));
    const same = [early, late, '2022-03-05', late.toJSON()];
    expect(inRange([before, ...same, after, null], ['2022-03-05', '2022-03-05'])).toEqual(same);
  });

  test("a value's count heeds the search and the other filters, but not its own", () => {
    const rows = [
      { name: 'ash', kind: 'tree', tags: ['a', 'b', 'a'] },
      { name: 'aster', kind: 'flower', tags: ['a', 'b'] },
      { name: 'aspen', kind: null, tags: ['b'] },
      { name: 'oak', kind: 'tree', tags: ['a'] },
    ];
    const columns = [{ key: 'name' }, { key: 'kind', filter: true }, { key: 'tags', filter: true }];
    expect(queryRows(rows, { search: 'as', filters: { kind: ['tree'] }, page: 9, pageSize: 1 }, columns)).toEqual({
      ...{ rows: [rows[0]], rowCount: 1, page: 1, totals: {} },
      filterCounts: { kind: { tree: 1, flower: 1 }, tags: { a: 1, b: 1 } },
    });
  });
});

describe('CSV', () => {
  const cells = (values, options = {}) =>
    toCsv(rowsOf(values), [{ key: 'value' }], options)
      .split('\r\n')
      .slice(1, -1);

  test('text that a spreadsheet would run stays text, and numbers stay numbers', () => {
    expect(cells(['=1+1', '+49 30', '-x', '@me', '\tx', '\rx', '-1,5', ['=a', 'b']])).toEqual([
      ...["'=1+1", "'+49 30", "'-x", "'@me", `"'\tx"`, `"'\rx"`, `"'-1,5"`, `"'=a, b"`],
    ]);
    expect(cells([-20, -1234567.5, -5n, NaN, null, new Date(2026, 2, 4), new Date(2026, 2, 4, 9, 5)])).toEqual([
      ...['-20', '-1234567.5', '-5', '""', '""', '2026-03-04', '2026-03-04 09:05:00'],
    ]);
  });

  test('it has a mark for Excel, quotes what needs it, and leaves out columns with no data', () => {
    const columns = [
      { key: 'name', header: '=Name' },
      { key: 'price', label: 'Price' },
      { key: 'twice', csv: ({ price }) => price * 2 },
      { key: 'secret', csv: false as const },
      { key: 'actions', cell: () => 'Edit' },
    ];
    const rows = [{ name: 'Łódź "A";\nB', price: -1.25, secret: 'x' }];
    expect(toCsv(rows, columns, { separator: ';', locale: 'de' })).toBe(
      `\ufeff'=Name;Price;twice\r\n"Łódź ""A"";\nB";-1,25;-2,5\r\n`,
    );
    expect(cells([1.5], { locale: 'de' })).toEqual(['1.5']);
    expect(() => cells([], { separator: '"' })).toThrow(/separator/);
  });
});

describe('the address', () => {
  const keys = ['page', 'q', '-a b&c', '__proto__'];
  const columns = [
    ...keys.map((key) => ({ key, sortable: true, filter: true })),
    { key: 'price', filter: 'range' as const },
    { key: 'status', filter: ['Paid'] },
    { key: 'secret' },
  ];

  test('any query comes back as it went', () => {
    const text = fc.string({ unit: 'grapheme' });
    const values = fc.uniqueArray(text, { minLength: 1 }).filter((list) => list.some(Boolean));
    const range = fc.constantFrom(['10', ''], ['', '-2.5'], ['5', '5'], ['2026-01-01', '2026-02-28']);
    const query = fc.record(
      {
        sort: fc.option(
          fc.record({ key: fc.constantFrom(...keys), direction: fc.constantFrom('ascending', 'descending') }),
        ),
        search: text,
        filters: fc
          .tuple(fc.array(fc.tuple(fc.constantFrom(...keys), values)), range)
          .map(([some, price]) => Object.fromEntries([...some, ['price', price]])),
        page: fc.integer({ min: 1 }),
        pageSize: fc.integer({ min: 1 }),
      },
      { requiredKeys: ['sort', 'search', 'filters', 'page'] },
    );
    fc.assert(
      fc.property(query, (asked) => void expect(paramsToQuery(`?${queryToParams(asked)}`, columns)).toEqual(asked)),
      { seed: 23 },
    );
  });

  test('what is unknown or malformed is ignored', () => {
    const params = {
      ...{ sort: 'secret', page: '-2', size: '1000000', utm: 'x', q: undefined, getAll: 'x' },
      ...{ 'filter.secret': 'x', 'filter.status': ['Paid', 'Lost'], 'filter.price': ['2026-02-30', 'NaN'] },
    };
    expect(paramsToQuery(params, columns, { pageSizes: [10] })).toEqual({
      sort: null,
      search: '',
      filters: { status: ['Paid'] },
      page: 1,
    });
    expect(String(queryToParams(paramsToQuery('page=1.5&order=up&%', columns)))).toBe('');
  });
});
