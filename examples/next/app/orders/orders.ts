// Stands in for a database. Only the server reads it, and edits last until that stops.
import type { Order } from './columns';

// Next.js loads this module once for pages and once for actions, and both must have the same list.
const shared = globalThis as { orders?: Order[] };

export const ORDERS: Order[] = (shared.orders ??= Array.from({ length: 5000 }, (_, index) => ({
  id: index + 1,
  customer: `Shop ${(index * 7) % 101}`,
  status: (['Open', 'Paid', 'Shipped'] as const)[index % 3],
  placed: new Date(Date.UTC(2026, 0, 1 + Math.floor(index / 14))).toISOString().slice(0, 10),
  total: (2000 + ((index * 7919) % 48_000)) / 100,
})));

export const findOrder = (id: number): Order | undefined => ORDERS.find((order) => order.id === id);
