export const EUROS = { style: 'currency', currency: 'EUR', maximumFractionDigits: 0 } as const;

export const SALES = [
  { month: '2026-01', online: 18600, shop: 12400, wholesale: 6200, refunds: 2100 },
  { month: '2026-02', online: 21400, shop: 11800, wholesale: 7900, refunds: 1700 },
  { month: '2026-03', online: 27900, shop: 14100, wholesale: 7100, refunds: 3400 },
  { month: '2026-04', online: 24300, shop: 16900, wholesale: 9600, refunds: 2600 },
  { month: '2026-05', online: 31200, shop: 15200, wholesale: 11800, refunds: 2200 },
  { month: '2026-06', online: 36800, shop: 19700, wholesale: 10400, refunds: 3900 },
];

export const CHANNELS = [
  { key: 'online', label: 'Online' },
  { key: 'shop', label: 'Shop' },
  { key: 'wholesale', label: 'Wholesale' },
];

export const VISITS = Array.from({ length: 45 }, (_, day) => ({
  day: new Date(Date.UTC(2026, 3, 1 + day)).toISOString().slice(0, 10),
  desktop: Math.round(420 + day * 5 + 70 * Math.sin(day * 0.9) + 40 * Math.sin(day * 0.31)),
  phone: Math.round(210 + day * 4 + 45 * Math.sin(day * 0.9 + 1) + 30 * Math.cos(day * 0.43)),
}));

export const DEVICES = [
  { key: 'desktop', label: 'Desktop' },
  { key: 'phone', label: 'Phone' },
];

export const SOURCES = [
  { source: 'Search', visits: 4820 },
  { source: 'Direct', visits: 2910 },
  { source: 'Newsletter', visits: 1760 },
  { source: 'Social', visits: 1180 },
  { source: 'Partners', visits: 640 },
];
