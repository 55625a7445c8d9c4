/** Columns in a saved order. One that the order does not name follows the column that it follows in `columns`. */
export function inOrder<Column extends { key: string }>(
  columns: readonly Column[],
  order: readonly string[],
): readonly Column[] {
  if (!order.length) return columns;
  const placed = [...new Set(order)].flatMap((key) => columns.filter((column) => column.key === key));
  // An order that leaves out the first columns says what comes first.
  let at = placed.length;
  for (const column of columns) {
    if (placed.includes(column)) at = placed.indexOf(column) + 1;
    else placed.splice(at++, 0, column);
  }
  return placed;
}

/** The keys with one moved to the place of another, which gives way towards where the first came from. */
export function movedTo(keys: readonly string[], key: string, target: string): string[] {
  const others = keys.filter((each) => each !== key);
  others.splice(keys.indexOf(target), 0, key);
  return others;
}
