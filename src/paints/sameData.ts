const isPlain = (value: unknown): value is Record<string, unknown> =>
  Array.isArray(value) || (!!value && (value as object).constructor === Object && !('$$typeof' in (value as object)));

/** Deep equality for plain data; anything else, React elements included, compares by identity. */
export function sameData(a: unknown, b: unknown, depth = 6): boolean {
  if (a === b) return true;
  // A field that is undefined is no field, but an item that is undefined is an item.
  if (!depth || !isPlain(a) || !isPlain(b) || a.length !== b.length) return false;
  for (const key in a) if (a[key] !== b[key] && !sameData(a[key], b[key], depth - 1)) return false;
  for (const key in b) if (!(key in a) && b[key] !== undefined) return false;
  return true;
}
