/** A page that had rows. */
export interface FilledPage {
  page: number;
  pageCount: number;
}

export interface PagingFacts {
  /** The page in the query. */
  asked: number;
  pageSize: number | undefined;
  total: number;
  isFromServer: boolean;
  /** Whether the app gave any rows. */
  hasRows: boolean;
  /** The rows are on their way, so their count says nothing yet. */
  isWaiting: boolean;
  lastFilled: FilledPage | undefined;
}

export interface Paging {
  page: number;
  pageCount: number;
  /** The page to ask for, since the one in the query has no rows. */
  fallback: number | undefined;
}

export function paging({
  pageSize,
  total,
  isFromServer,
  hasRows,
  isWaiting,
  lastFilled,
  ...facts
}: PagingFacts): Paging {
  if (!pageSize) return { page: 1, pageCount: 1, fallback: undefined };
  const asked = Math.max(1, Math.floor(facts.asked) || 1);
  const lastPage = Math.ceil(total / pageSize);
  // A server often gives no count while it loads, or for a page past the end. The way back must stay.
  const isCountless = !total && (isWaiting || (isFromServer && asked > 1));
  const pageCount = isCountless ? Math.max(lastFilled?.pageCount ?? 0, isWaiting ? 0 : asked) : lastPage;
  const page = Math.max(1, Math.min(asked, pageCount));

  // With no count, a page that never had rows may be one from the address, whose rows have yet to come. A server's
  // count that comes with rows may be that of the query before.
  const wasEmptied = lastFilled?.page === asked;
  const isPastTheEnd = isFromServer ? !hasRows && (total > 0 || wasEmptied) : total > 0;
  const needsOther = isPastTheEnd && !isWaiting && asked > Math.max(1, lastPage);
  return { page, pageCount, fallback: needsOther ? lastPage || asked - 1 : undefined };
}

/** A row that is being edited stays on its page, also when new rows would push it off. */
export function withEdited<Line>(
  page: readonly Line[],
  rows: readonly Line[],
  offset: number,
  isEdited: ((line: Line) => boolean) | undefined,
): readonly Line[] {
  const at = !isEdited || page.some(isEdited) ? -1 : rows.findIndex(isEdited);
  return at < 0 ? page : at < offset ? [rows[at]!, ...page] : [...page, rows[at]!];
}
