import fc from 'fast-check';
import { presort } from './presort';

const { compare } = new Intl.Collator('en', { numeric: true, sensitivity: 'base' });
const text = fc.string({ unit: fc.constantFrom(...'aAbéz 0019-'), maxLength: 7 });

test.each([1, -1])('texts are dealt into the collator’s order, and ties keep theirs (sign %d)', (sign) => {
  const isInOrder = fc.property(fc.array(text, { minLength: 500, maxLength: 600 }), (texts) => {
    const places = [...texts.keys()].filter((place) => place % 7);
    const expected = places.toSorted((a, b) => sign * compare(texts[a], texts[b]));
    presort(places, texts, 'en', sign);
    expect(places).toEqual(expected);
  });
  fc.assert(isInOrder, { seed: 23, numRuns: 10, endOnFailure: true });
});
