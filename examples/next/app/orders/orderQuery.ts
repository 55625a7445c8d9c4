// What the table asks of the server. It lives in the address, so it can be linked to.
import type { TableSort } from 'rolewind';

export const PAGE_SIZE = 10;
export const STATUSES = ['Open', 'Paid', 'Shipped'];

export interface Order {
  id: number;
  customer: string;
  status: string;
  total: number;
}

export interface OrderQuery {
  search: string;
  statuses: readonly string[];
  sort: TableSort;
  page: number;
}

export type SearchParams = Partial<Record<'q' | 'status' | 'sort' | 'order' | 'page', string | string[]>>;

export const readQuery = ({ q = '', status = [], sort = 'id', order, page }: SearchParams): OrderQuery => ({
  search: String(q),
  statuses: [status].flat(),
  sort: { key: String(sort), direction: order === 'descending' ? order : 'ascending' },
  page: Math.max(1, Math.floor(Number(page)) || 1),
});

export function writeQuery({ search, statuses, sort, page }: OrderQuery): string {
  const params = new URLSearchParams({ q: search, sort: sort.key, order: sort.direction, page: String(page) });
  for (const status of statuses) params.append('status', status);
  return `?${params}`;
}
