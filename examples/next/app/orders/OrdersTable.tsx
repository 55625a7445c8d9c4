'use client';
import { useRouter } from 'next/navigation';
import { useOptimistic, useTransition, type ReactElement } from 'react';
import { DataTable, type DataTableColumn } from 'rolewind';
import { PAGE_SIZE, STATUSES, writeQuery, type Order, type OrderQuery } from './orderQuery';

const COLUMNS: DataTableColumn<Order>[] = [
  { key: 'id', header: 'Order', sortable: true },
  { key: 'customer', header: 'Customer', sortable: true },
  { key: 'status', header: 'Status', filter: STATUSES },
  { key: 'total', header: 'Total', sortable: true, align: 'end' },
];

export function OrdersTable({
  query: served,
  ...result
}: {
  query: OrderQuery;
  rows: Order[];
  rowCount: number;
}): ReactElement {
  const router = useRouter();
  const [isLoading, startLoading] = useTransition();
  // The controls answer at once, and the rows follow from the server.
  const [query, show] = useOptimistic(served);

  return (
    <DataTable
      caption="Orders"
      columns={COLUMNS}
      {...result}
      pageSize={PAGE_SIZE}
      loading={isLoading}
      page={query.page}
      sort={query.sort}
      search={query.search}
      filters={{ status: query.statuses }}
      onQueryChange={({ filters, sort, ...rest }) =>
        startLoading(() => {
          const next = { ...rest, sort: sort ?? query.sort, statuses: filters.status ?? [] };
          show(next);
          router.replace(writeQuery(next), { scroll: false });
        })
      }
    />
  );
}
