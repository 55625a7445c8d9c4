// Stands in for a database. It runs only on the server.
import { sortRows } from 'rolewind';
import { PAGE_SIZE, STATUSES, type Order, type OrderQuery } from './orderQuery';

const ORDERS: Order[] = Array.from({ length: 5000 }, (_, index) => ({
  id: index + 1,
  customer: `Shop ${(index * 7) % 101}`,
  status: STATUSES[index % STATUSES.length],
  total: 20 + ((index * 7919) % 480),
}));

export function findOrders({ search, statuses, sort, page }: OrderQuery): { rows: Order[]; rowCount: number } {
  const found = ORDERS.filter(
    ({ customer, status }) =>
      customer.toLowerCase().includes(search.toLowerCase()) && (!statuses.length || statuses.includes(status)),
  );
  const start = (Math.min(page, Math.ceil(found.length / PAGE_SIZE)) - 1) * PAGE_SIZE;
  return { rows: sortRows(found, sort).slice(start, start + PAGE_SIZE), rowCount: found.length };
}
