// A collator is slow, and a sort asks it some seventeen times for each of 100,000 texts. Given texts that are in order
// already, it asks once for each. So they are first dealt into piles, letter by letter.

/** Texts that agree this far are left to the collator. */
const DEEPEST = 80;
const ENDED = 0;
/** So few are sooner put in place one by one. */
const HANDFUL = 40;
const ZERO = 48;

const isDigit = (code: number): boolean => code >= ZERO && code <= ZERO + 9;

/** Each used character's place in the locale's alphabet, from 1. Cases and accents of one letter share it. */
function alphabetOf(texts: readonly string[], locale: string): Uint16Array {
  const ranks = new Uint16Array(0x10000);
  const letters: string[] = [];
  for (const text of texts) {
    for (let at = 0; at < text.length && at < DEEPEST; at++) {
      if (!ranks[text.charCodeAt(at)]) ranks[text.charCodeAt(at)] = letters.push(text[at]!);
    }
  }
  const { compare } = new Intl.Collator(locale, { sensitivity: 'base' });
  let rank = 0;
  letters.sort(compare).forEach((letter, at) => {
    ranks[letter.charCodeAt(0)] = at && !compare(letters[at - 1]!, letter) ? rank : ++rank;
  });
  return ranks;
}

/** All texts as numbers that order as their letters do, each text's from its start up to `ENDED`. */
function spell(texts: readonly string[], locale: string): { codes: Uint16Array; starts: Int32Array } {
  const ranks = alphabetOf(texts, locale);
  // A number goes by its length first. Lengths lie just before the digits, and all later letters make room.
  const firstDigit = ranks.subarray(ZERO, ZERO + 10).find(Boolean) ?? Infinity;
  const room = texts.reduce((sum, { length }) => sum + Math.ceil(Math.min(length, DEEPEST) * 1.5) + 1, 0);
  const [codes, starts] = [new Uint16Array(room), new Int32Array(texts.length)];
  let next = 0;
  for (let place = 0; place < texts.length; place++) {
    const text = texts[place]!;
    const end = Math.min(text.length, DEEPEST);
    starts[place] = next;
    for (let at = 0, numberEnd = 0; at < end; at++) {
      if (at >= numberEnd && isDigit(text.charCodeAt(at))) {
        for (numberEnd = at + 1; numberEnd < end && isDigit(text.charCodeAt(numberEnd));) numberEnd++;
        while (at < numberEnd - 1 && text.charCodeAt(at) === ZERO) at++;
        codes[next++] = firstDigit + numberEnd - at - 1;
      }
      const rank = ranks[text.charCodeAt(at)]!;
      codes[next++] = rank < firstDigit ? rank : rank + DEEPEST;
    }
    codes[next++] = ENDED;
  }
  return { codes, starts };
}

/** Puts the places of some texts in an order that is usually the locale's. `sign` is -1 for descending. */
export function presort(places: number[], texts: readonly string[], locale: string, sign: number): void {
  const { codes, starts } = spell(texts, locale);
  const [order, spare] = [Int32Array.from(places), new Int32Array(places.length)];
  const piles = new Int32Array(0x10000);

  // Each of these orders a part of `order` whose texts agree before the code `at`, and keeps the order of ties.
  function insert(from: number, to: number, at: number): void {
    for (let next = from + 1; next < to; next++) {
      const place = order[next]!;
      let hole = next;
      for (; hole > from; hole--) {
        let own = starts[place]! + at;
        let other = starts[order[hole - 1]!]! + at;
        for (; codes[own] === codes[other] && codes[own] !== ENDED; own++) other++;
        if (sign * (codes[other]! - codes[own]!) <= 0) break;
        order[hole] = order[hole - 1]!;
      }
      order[hole] = place;
    }
  }

  function deal(from: number, to: number, at: number): void {
    if (to - from <= HANDFUL) return insert(from, to, at);
    const used: number[] = [];
    for (let next = from; next < to; next++) {
      const code = codes[starts[order[next]!]! + at]!;
      if (!piles[code]!++) used.push(code);
    }
    used.sort((a, b) => sign * (a - b));
    // From each pile's size to where its next text goes.
    let taken = from;
    const ends = used.map((code) => {
      const size = piles[code]!;
      piles[code] = taken;
      return (taken += size);
    });
    if (used.length > 1) {
      for (let next = from; next < to; next++) spare[piles[codes[starts[order[next]!]! + at]!]!++] = order[next]!;
      order.set(spare.subarray(from, to), from);
    }
    for (const code of used) piles[code] = 0;
    used.forEach((code, pile) => code !== ENDED && deal(ends[pile - 1] ?? from, ends[pile]!, at + 1));
  }

  deal(0, order.length, 0);
  order.forEach((place, at) => (places[at] = place));
}
