'use client';
import { useRouter } from 'next/navigation';
import { useOptimistic, useTransition, type ReactElement } from 'react';
import { DataTable, queryToParams, type DataTableQuery, type QueriedRows } from 'rolewind';
import { findAllOrders } from './actions';
import { COLUMNS, PAGE_SIZES, type Order } from './columns';

interface OrdersTableProps {
  query: DataTableQuery;
  found: QueriedRows<Order>;
}

export function OrdersTable({ query: served, found }: OrdersTableProps): ReactElement {
  const router = useRouter();
  const [isLoading, startLoading] = useTransition();
  // The controls answer at once, and the rows follow from the server.
  const [query, show] = useOptimistic(served);

  return (
    <DataTable
      caption="Orders"
      columns={COLUMNS}
      {...found}
      {...query}
      pageSizes={PAGE_SIZES}
      loading={isLoading}
      searchPlaceholder="Search orders"
      selectable
      selectAll="page"
      narrow="cards"
      reorderable
      exportable
      loadMatching={(all) => findAllOrders(String(queryToParams(all)))}
      onQueryChange={(next) =>
        startLoading(() => {
          show(next);
          router.replace(`?${queryToParams(next)}`, { scroll: false });
        })
      }
    />
  );
}
