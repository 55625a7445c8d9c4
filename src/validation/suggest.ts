/** Edits between two words, where swapping neighbours counts as one. */
function editDistance(a: string, b: string): number {
  const rows = [Array.from({ length: b.length + 1 }, (_, column) => column)];
  for (let i = 1; i <= a.length; i++) {
    const row = [i];
    const above = rows[i - 1]!;
    for (let j = 1; j <= b.length; j++) {
      const swapped = i > 1 && j > 1 && a[i - 1] === b[j - 2] && a[i - 2] === b[j - 1];
      const replace = above[j - 1]! + (a[i - 1] === b[j - 1] ? 0 : 1);
      row.push(Math.min(above[j]! + 1, row[j - 1]! + 1, replace, swapped ? rows[i - 2]![j - 2]! + 1 : Infinity));
    }
    rows.push(row);
  }
  return rows[a.length]![b.length]!;
}

/** The choice that `typed` is probably a slip for. */
export function closest(
  typed: string,
  choices: readonly string[],
  slips = typed.length > 5 ? 2 : 1,
): string | undefined {
  const word = typed.slice(0, 64).toLowerCase();
  const ranked = choices.map((choice) => [editDistance(word, choice.toLowerCase()), choice] as const);
  const [distance, choice] = ranked.sort((a, b) => a[0] - b[0])[0] ?? [Infinity];
  return distance <= slips ? choice : undefined;
}

/** A value as an error message quotes it. */
export function quote(value: unknown): string {
  if (typeof value === 'function') return 'a function';
  if (typeof value === 'object' && value) return Array.isArray(value) ? 'a list' : 'an object';
  return typeof value === 'string'
    ? JSON.stringify(value.length > 80 ? `${value.slice(0, 80)}…` : value)
    : String(value);
}

/** The end of an error message: a guess where there is one, then the valid choices. */
export function advise(typed: unknown, choices: readonly (string | number)[]): string {
  const guess = typeof typed === 'string' && closest(typed, choices.map(String));
  return `${guess ? ` (did you mean ${guess}?)` : ''}. Choose from: ${choices.join(', ')}.`;
}
