import { fireEvent, screen } from '@testing-library/react';
import {
  Carousel,
  Command,
  DataTable,
  FileUpload,
  Pagination,
  PinInput,
  Spinner,
  TagsInput,
  ThemeProvider,
} from 'rolewind';
import * as locales from 'rolewind/locales';
import { show } from '../../tests/support/render';
import { englishWords } from '../provider/words/commonWords';
import * as sets from '../provider/words/componentWords';
import { BLANKS } from './pack/blanks';

const { ar, de, fr, he, pl, ru } = locales;
const english = Object.assign({}, englishWords, ...Object.values(sets));
const NUMBERS = /^(count|page|place)$/;
const rows = (words, counts) => counts.map((count) => words.rowCount(count, String(count)));

describe.each(Object.entries(locales))('%s', (_, words) => {
  test('has every word, each of the kind that English has, and hardly any left in English', () => {
    const kinds = (all) => Object.fromEntries(Object.entries(all).map(([name, word]) => [name, word && typeof word]));
    expect(kinds(words)).toEqual(kinds(english));
    expect(Object.keys(english).filter((name) => words[name] === english[name]).length).toBeLessThan(10);
  });

  test('says every value that a word is given, in each plural form, and leaves no blank', () => {
    const faults = Object.entries(BLANKS).flatMap(([name, blanks]) =>
      [0, 1, 2, 3, 11, 21, 100, 1e6].flatMap((count) => {
        const values = blanks.map((blank) => (NUMBERS.test(blank) ? count : `<${blank}>`));
        const shown = blanks.filter((blank) => NUMBERS.test(blank)).map((blank) => `<${blank}>`);
        const text = words[name](...values, ...shown);
        // Arabic and Hebrew say the smallest counts in words.
        const needed = blanks.filter((blank) => !(blank === 'count' && count < 3 && [ar, he].includes(words)));
        const isWhole = needed.every((blank) => text.includes(`<${blank}>`)) && !/[{}]|undefined/.test(text);
        return isWhole ? [] : [`${name}: ${text}`];
      }),
    );
    expect(faults).toEqual([]);
  });
});

test('plurals follow each language', () => {
  expect(rows(de, [0, 1, 2])).toEqual(['0 Zeilen', '1 Zeile', '2 Zeilen']);
  expect(rows(fr, [0, 1, 2, 1e6])).toEqual(['0 ligne', '1 ligne', '2 lignes', '1000000 de lignes']);
  expect(rows(pl, [1, 2, 5, 12, 21, 22]).join()).toBe('1 wiersz,2 wiersze,5 wierszy,12 wierszy,21 wierszy,22 wiersze');
  expect(rows(ru, [1, 2, 5, 11, 21]).join()).toBe('1 строка,2 строки,5 строк,11 строк,21 строка');
  expect(rows(ar, [0, 1, 2, 3, 11, 100])).toEqual(['لا صفوف', 'صف واحد', 'صفان', '3 صفوف', '11 صفًا', '100 صف']);
});

test('a range may have an open end, and a number with no text takes the language’s own form', () => {
  const ranges = [de.rangeBetween('1', '5'), de.rangeBetween('1', ''), de.rangeBetween('', '5')];
  expect(ranges).toEqual(['1 – 5', 'ab 1', 'bis 5']);
  expect(de.pageOf(2, 1200)).toBe('Seite 2 von 1.200');
});

test('what a user wrote stays as it is, and keeps its own direction in a right-to-left sentence', () => {
  expect(de.fileTooLarge('{max} $& .pdf', '1 MB')).toBe('{max} $& .pdf ist größer als 1 MB');
  expect(he.fileIsFolder('2024 (1)')).toBe('הפריט \u20682024 (1)\u2069 הוא תיקייה');
  expect(he.remove('').trim()).toBe('הסרת');
});

test.each([
  ['a pack', de, ['Seite ٢ von ١٢', 'Zeichen ٢ von ٢', '١ von ١', /Limit von ١ Datei$/, /^Höchstens ١ Eintrag/]],
  ['English', undefined, ['Page ٢ of ١٢', 'Character ٢ of ٢', '١ of ١', /limit of ١ file$/, /room for only ١$/]],
])('numbers take the provider’s locale in %s', (_, words, [page, character, slide, files, tags]) => {
  const { container } = show(
    <>
      <Pagination pageCount={12} page={2} />
      <PinInput length={2} />
      <Carousel>{['One']}</Carousel>
      <FileUpload multiple maxFiles={1} />
      <TagsInput aria-label="Tags" maxTags={1} />
    </>,
    { locale: 'ar-EG', words },
  );
  const offered = ['a', 'b'].map((name) => new File([name], name));
  fireEvent.change(container.querySelector('[type=file]')!, { target: { files: offered } });
  fireEvent.change(screen.getByLabelText('Tags'), { target: { value: 'a,b,' } });
  for (const text of [page, files, tags]) expect(screen.getByText(text)).toBeInTheDocument();
  for (const name of [character, slide]) expect(screen.getByLabelText(name)).toBeInTheDocument();
});

test('no dot stands beside Arabic digits, where it would read as a zero', () => {
  const table = (
    <DataTable columns={[{ key: 'id' }]} rows={[{ id: 1 }, { id: 2 }]} pageSize={1} selectable selected={[1]} />
  );
  show(table, { locale: 'ar-EG', words: ar });
  expect(screen.getByText('١ إلى ١ من ٢ | المحدد: ١')).toBeInTheDocument();
});

test('a shortcut shows the caps of the language’s keyboard', () => {
  const { container } = show(<Command options={[{ value: 'Save', shortcut: 'mod+shift+s' }]} />, { words: de });
  expect([...container.querySelectorAll('kbd')].map((key) => key.textContent)).toEqual(['Strg', 'Umschalt', 'S']);
});

test('in a Server Component a pack is data and one reference, and can be spread or picked from', () => {
  // As React marks what a 'use client' module exports.
  let sent;
  jest.isolateModules(() => {
    const { say } = jest.requireActual('./pack/say');
    say.$$typeof = Symbol.for('react.client.reference');
    const { pl, ru } = jest.requireActual('rolewind/locales');
    const json = JSON.stringify({ ...pl, loading: 'Chwila', page: ru.page }, (_, each) =>
      each === say ? '$say' : each,
    );
    sent = JSON.parse(json, (_, each) => (each === '$say' ? say : each));
  });
  show([<Pagination key={1} pageCount={3} />, <Spinner key={2} />], { words: sent });
  expect(screen.getByText('Strona 1 z 3')).toBeInTheDocument();
  expect(screen.getByRole('button', { name: 'Страница 2' })).toBeInTheDocument();
  expect(screen.getByRole('status', { name: 'Chwila' })).toBeInTheDocument();
});

test('an inner provider replaces single words, and keeps the rest', () => {
  show(
    <ThemeProvider words={{ nextPage: 'Weiter' }}>
      <Pagination pageCount={3} />
    </ThemeProvider>,
    { words: de },
  );
  expect(screen.getByRole('navigation', { name: 'Seitennavigation' })).toContainElement(
    screen.getByLabelText('Weiter'),
  );
});

test.each([
  ['de', /is the text "de"/],
  [{ de }, /has a whole language under "de"/],
  [Promise.resolve(de), /is a promise/],
])('what is not a language gets a warning with the fix: %#', (words, cause) => {
  const warn = jest.spyOn(console, 'warn').mockImplementation(() => {});
  show(<Spinner />, { words: de });
  show(<Spinner />, { words });
  expect(warn.mock.calls).toEqual([[expect.stringMatching(cause)]]);
  expect(warn.mock.calls[0][0]).toContain('words={de}');
  warn.mockRestore();
});
