/** Two numbers as a word takes them: bare, and then as text in the locale. */
export const withShown = (locale: string, place: number, count: number): [number, number, string, string] => [
  place,
  count,
  place.toLocaleString(locale),
  count.toLocaleString(locale),
];
