// A collator is slow, and a sort asks it some seventeen times for each of 100,000 texts. Given texts that are in order
// already, it asks once for each. So they are first dealt into piles, letter by letter.

/** Texts that agree this far are left to the collator. */
const DEEPEST = 80;
const ENDED = 0;
/** So few are sooner put in place one by one. */
const HANDFUL = 40;
/** The room between two letters' ranks, for the lengths of numbers. */
const STEP = 256;

const isDigit = (code: number): boolean => code >= 48 && code <= 57;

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

/** Puts the places of some texts in an order that is usually the locale's. `sign` is -1 for descending. */
export function presort(places: number[], texts: readonly string[], locale: string, sign: number): void {
  const ranks = alphabetOf(texts, locale);
  const zero = ranks[48] || ranks.subarray(49, 58).find(Boolean)!;
  const dealt = new Int32Array(texts.length);

  /** A number goes by its length first, and only a length has an odd rank. */
  function rankAt(text: string, at: number, isLengthKnown: boolean): number {
    if (at >= text.length) return ENDED;
    const code = text.charCodeAt(at);
    if (isLengthKnown || !isDigit(code) || (at > 0 && isDigit(text.charCodeAt(at - 1)))) return ranks[code]! * STEP;
    let end = at + 1;
    while (end < text.length && isDigit(text.charCodeAt(end))) end++;
    return (zero - 1) * STEP + Math.min(STEP - 1, 2 * (end - at) + 1);
  }

  /** Orders a part of `places` by the ranks in `dealt`, and keeps the order of those that tie. */
  function gather(from: number, to: number): void {
    if (to - from <= HANDFUL) {
      for (let next = from + 1; next < to; next++) {
        const place = places[next]!;
        let at = next;
        for (; at > from && dealt[places[at - 1]!]! > dealt[place]!; at--) places[at] = places[at - 1]!;
        places[at] = place;
      }
      return;
    }
    const piles = new Map<number, number[]>();
    for (const place of places.slice(from, to))
      if (!piles.get(dealt[place]!)?.push(place)) piles.set(dealt[place]!, [place]);
    for (const rank of [...piles.keys()].sort((a, b) => a - b))
      for (const place of piles.get(rank)!) places[from++] = place;
  }

  /** Orders a part of `places` whose texts agree before the letter `at`. */
  function deal(from: number, to: number, at: number, isLengthKnown: boolean): void {
    let isMixed = false;
    for (let next = from; next < to; next++) {
      const place = places[next]!;
      dealt[place] = sign * rankAt(texts[place]!, at, isLengthKnown);
      isMixed ||= dealt[place] !== dealt[places[from]!];
    }
    if (isMixed) gather(from, to);

    for (let start = from, end = from; start < to; start = end) {
      const rank = dealt[places[start]!]!;
      while (end < to && dealt[places[end]!] === rank) end++;
      const isLength = (rank & 1) === 1;
      if (end - start > 1 && rank !== ENDED && at < DEEPEST) deal(start, end, isLength ? at : at + 1, isLength);
    }
  }

  deal(0, places.length, 0, false);
}
