/** `find`, run once for each key that it has an answer for. Nothing is forgotten, so the keys must be few. */
/* @__NO_SIDE_EFFECTS__ */
export function remembered<Key, Value>(find: (key: Key) => Value): (key: Key) => Value {
  const known = new Map<Key, Value>();
  return (key) => known.get(key) ?? known.set(key, find(key)).get(key)!;
}
