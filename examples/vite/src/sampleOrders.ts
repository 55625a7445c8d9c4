export const STATUS_ROLES = { Open: 'warning', Paid: 'action', Shipped: 'success', Refunded: 'neutral' } as const;
export const CHANNELS = ['Web', 'Phone', 'Trade'];
export const EUROS = { style: 'currency', currency: 'EUR', maximumFractionDigits: 0 } as const;

export interface Order {
  id: number;
  customer: string;
  status: keyof typeof STATUS_ROLES;
  channel: string;
  placed: string;
  total: number;
}

const PLACES = 'Beacon Compass Delta Estuary Fathom Haven Inlet Jetty Keel Lagoon Narrows Pier Quay'.split(' ');
export const CUSTOMERS = PLACES.flatMap((place) =>
  ['Bakery', 'Cycles', 'Books', 'Florist'].map((trade) => `${place} ${trade}`),
);

const STATUSES = ['Shipped', 'Paid', 'Shipped', 'Open', 'Shipped', 'Paid', 'Refunded'] as const;

export const SAMPLE_ORDERS: Order[] = Array.from({ length: 10_000 }, (_, index) => ({
  id: 20_000 - index,
  customer: CUSTOMERS[(index * 31) % CUSTOMERS.length],
  status: STATUSES[index % STATUSES.length],
  channel: CHANNELS[[0, 1, 0, 2, 0, 1][(index * 5) % 6]],
  // More orders on later days, as a growing shop has.
  placed: new Date(Date.UTC(2026, 0, 1 + Math.floor(364 * (1 - index / 10_000) ** 0.7))).toISOString().slice(0, 10),
  total: 20 + ((index * 7919) % 480),
}));
