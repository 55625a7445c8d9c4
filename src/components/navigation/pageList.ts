const from = (first: number, length: number): number[] => Array.from({ length }, (_, index) => first + index);

/** The pages to offer, with `null` for a gap. The length never changes with the page, so the arrows stay put. */
export function pageList(page: number, count: number, siblings: number): (number | null)[] {
  const length = 2 * siblings + 5;
  if (count <= length) return from(1, count);
  if (page <= siblings + 3) return [...from(1, length - 2), null, count];
  if (page >= count - siblings - 2) return [1, null, ...from(count - length + 3, length - 2)];
  return [1, null, ...from(page - siblings, 2 * siblings + 1), null, count];
}
