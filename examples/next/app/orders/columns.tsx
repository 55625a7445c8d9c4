// The table and the server read the same columns, so they agree on what can be sorted and filtered.
import NextLink from 'next/link';
import { Badge, Link, type DataTableColumn } from 'rolewind';

export const PAGE_SIZES = [10, 25, 50];
export const STATUS_ROLES = { Open: 'warning', Paid: 'action', Shipped: 'success' } as const;

export interface Order {
  id: number;
  customer: string;
  status: keyof typeof STATUS_ROLES;
  placed: string;
  total: number;
  /** When the carrier collects it, as an ISO instant. */
  pickup?: string | undefined;
}

export const COLUMNS: DataTableColumn<Order>[] = [
  {
    key: 'id',
    header: 'Order',
    sortable: true,
    width: 112,
    cell: ({ id }) => <Link render={<NextLink href={`/orders/${id}`} prefetch={false} />}>{id}</Link>,
  },
  { key: 'customer', header: 'Customer', sortable: true },
  {
    key: 'status',
    header: 'Status',
    filter: Object.keys(STATUS_ROLES),
    cell: ({ status }) => <Badge role={STATUS_ROLES[status]}>{status}</Badge>,
  },
  { key: 'placed', header: 'Placed', sortable: true, filter: 'range', searchable: false },
  {
    key: 'total',
    header: 'Total',
    sortable: true,
    filter: 'range',
    searchable: false,
    total: 'sum',
    format: { style: 'currency', currency: 'EUR' },
    align: 'end',
  },
];
