// Stands in for a database. It runs only on the server.
export interface Sales {
  day: string;
  web: number;
  shop: number;
  orders: number;
  refunds: number;
}

const DAYS: Sales[] = Array.from({ length: 180 }, (_, index) => {
  const web = Math.round(1900 + index * 9 + 380 * Math.sin(index * 0.9) + 260 * Math.sin(index * 0.23));
  const shop = Math.round(1200 + index * 2 + 240 * Math.sin(index * 0.9 + 2) + ((index * 53) % 140));
  return {
    day: new Date(Date.UTC(2026, 0, 1 + index)).toISOString().slice(0, 10),
    web,
    shop,
    orders: Math.round((web + shop) / (64 + (index % 7))),
    refunds: Math.round(5 + 2 * Math.sin(index * 0.5) - index / 90),
  };
});

/** The last days, and as many before them. */
export const findSales = (days: number): { now: Sales[]; before: Sales[] } => ({
  now: DAYS.slice(-days),
  before: DAYS.slice(-2 * days, -days),
});
