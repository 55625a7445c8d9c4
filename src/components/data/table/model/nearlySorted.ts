// A collator is slow, and a sort asks it some seventeen times for each of 100,000 texts. Given texts that are in order
// already, it asks once for each. So they are first dealt into piles, letter by letter.

/** Texts that agree this far are left to the collator. */
const DEEPEST = 80;
const ENDED = 0;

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

/** The places of the texts, in an order that is usually the locale's. `sign` is -1 for descending. */
export function nearlySorted(places: number[], texts: readonly string[], locale: string, sign: number): number[] {
  const ranks = alphabetOf(texts, locale);
  const zero = ranks[48] || ranks.subarray(49, 58).find(Boolean)!;
  const sorted: number[] = [];

  /** A number goes by its length first, which is the one rank that is not whole. */
  function rankAt(text: string, at: number, isLengthKnown: boolean): number {
    if (at >= text.length) return ENDED;
    const code = text.charCodeAt(at);
    if (isLengthKnown || !isDigit(code) || (at > 0 && isDigit(text.charCodeAt(at - 1)))) return ranks[code]!;
    let end = at + 1;
    while (end < text.length && isDigit(text.charCodeAt(end))) end++;
    return zero - 1 / (1 + end - at);
  }

  function deal(pile: number[], at: number, isLengthKnown: boolean): void {
    if (pile.length < 2 || at >= DEEPEST) return pile.forEach((place) => sorted.push(place));
    const first = rankAt(texts[pile[0]!]!, at, isLengthKnown);
    const dealOn = (part: number[], rank: number): void =>
      rank % 1 ? deal(part, at, true) : deal(part, rank === ENDED ? DEEPEST : at + 1, false);
    if (pile.every((place) => rankAt(texts[place]!, at, isLengthKnown) === first)) return dealOn(pile, first);

    const parts = new Map<number, number[]>();
    for (const place of pile) {
      const rank = rankAt(texts[place]!, at, isLengthKnown);
      if (!parts.get(rank)?.push(place)) parts.set(rank, [place]);
    }
    for (const rank of [...parts.keys()].sort((a, b) => sign * (a - b))) dealOn(parts.get(rank)!, rank);
  }

  deal(places, 0, false);
  return sorted;
}
