import { formValues } from './formValues';
import { problemsIn } from './problems';

function dataOf(query: string) {
  const data = new FormData();
  for (const [name, value] of new URLSearchParams(query)) data.append(name, value);
  return data;
}

test.each([
  ['a=1&b=2&b=3&c[]=4', { a: '1', b: ['2', '3'], c: ['4'] }],
  ['items.0.name=a&items[1].name=b&items[1][qty]=2', { items: [{ name: 'a' }, { name: 'b', qty: '2' }] }],
  ['qty.4000000000=1&qty.7=2', { qty: { 4000000000: '1', 7: '2' } }],
  ['ship=on&ship.to=Oslo', { ship: { '': 'on', to: 'Oslo' } }],
  ['$ACTION_ID_1=&$ACTION_1:0=x&a=', { a: '' }],
])('formValues reads %s', (query, values) => expect(formValues(dataOf(query))).toEqual(values));

test('a list stays a list with one item or none, and an empty file input sends nothing', () => {
  const data = dataOf('tags=a');
  data.append('photo', new File([], ''));
  expect(formValues(data, ['tags', 'days'])).toStrictEqual({ tags: ['a'], days: [] });
});

test('a name that objects inherit is a key like any other', () => {
  const values = formValues(dataOf('__proto__.x=1&constructor=2'));
  expect(JSON.stringify(values)).toBe('{"__proto__":{"x":"1"},"constructor":"2"}');
});

test.each([
  [
    { 'items[0].name': ['A', 'B', 'A'], 'items.0.name': 'C', no: undefined, none: [], off: '' },
    { 'items.0.name': 'A B C' },
  ],
  [[{ message: 'A', path: ['items', { key: 0 }] }, { message: 'B' }], { 'items.0': 'A', '': 'B' }],
  [
    { message: 'A', items: [null, { name: { message: 'B', type: 'min' } }] },
    { message: 'A', 'items.1.name': 'B' },
  ],
  ['Offline', { '': 'Offline' }],
])('errors are read from %j', (errors, read) => {
  expect(Object.fromEntries(problemsIn(errors).map(({ path, messages }) => [path, messages.join(' ')]))).toEqual(read);
});
