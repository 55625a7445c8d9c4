// Stands in for a database. It is read only on the server.
import type { Order } from './columns';

export const ORDERS: Order[] = Array.from({ length: 5000 }, (_, index) => ({
  id: index + 1,
  customer: `Shop ${(index * 7) % 101}`,
  status: (['Open', 'Paid', 'Shipped'] as const)[index % 3],
  placed: new Date(Date.UTC(2026, 0, 1 + Math.floor(index / 14))).toISOString().slice(0, 10),
  total: (2000 + ((index * 7919) % 48_000)) / 100,
}));
