'use client';
import { useState } from 'react';
import { useLatest } from '../../shared/useLatest';
import type { DataTableOptions } from './dataTableTypes';
import type { DataTableQuery } from './model/query';
import type { RowModel } from './useRowModel';

export interface AllMatching<Row> {
  /** A server's table that has no `loadMatching` knows only its page. */
  isPageOnly: boolean;
  /** Hands over the matching rows of all pages, with whether the user still has that search and those filters. */
  take(receive: (rows: readonly Row[], isCurrent: boolean) => void): void;
  isLoading: boolean;
  hasFailed: boolean;
}

export function useAllMatching<Row>(
  { loadMatching }: DataTableOptions<Row>,
  { matching, total, isFromServer }: RowModel<Row>,
  query: DataTableQuery,
): AllMatching<Row> {
  const [pending, setPending] = useState(0);
  const [failedFor, setFailedFor] = useState<string>();
  const asked = JSON.stringify([query.search, query.filters]);
  const latestAsked = useLatest(asked);
  const isPartial = isFromServer && matching.length < total;

  async function load(receive: Parameters<AllMatching<Row>['take']>[0]): Promise<void> {
    setPending((count) => count + 1);
    setFailedFor(undefined);
    try {
      receive(
        await loadMatching!({ sort: query.sort, search: query.search, filters: query.filters, page: 1 }),
        latestAsked.current === asked,
      );
    } catch (error) {
      setFailedFor(asked);
      console.error("Rolewind: a DataTable's loadMatching failed.", error);
    } finally {
      setPending((count) => count - 1);
    }
  }

  return {
    isPageOnly: isPartial && !loadMatching,
    take: (receive) => (isPartial && loadMatching ? void load(receive) : receive(matching, true)),
    isLoading: pending > 0,
    hasFailed: failedFor === asked,
  };
}
