// What each kit shows, so that only the looks differ.
export const NAV = ['Overview', 'Orders', 'Customers', 'Products', 'Settings'];

export const STATS = [
  { label: 'Revenue', text: '€1,284,530.50', change: 0.124 },
  { label: 'Orders', text: '2,350', change: 0.052 },
  { label: 'Refunds', text: '41', change: -0.018 },
  { label: 'Open carts', text: '573', change: 0.007 },
];

const STATUSES = ['Paid', 'Pending', 'Paid', 'Refunded', 'Paid', 'Shipped'];
const SHOPS = ['Harbour Books', 'North Mill', 'Atlas Cycles', 'Fern & Field', 'Quay Coffee', 'Slate Studio', 'Oak Row'];

export const ORDERS = Array.from({ length: 34 }, (_, at) => ({
  id: `A-${1040 + at}`,
  customer: SHOPS[at % SHOPS.length],
  status: STATUSES[at % STATUSES.length],
  channel: at % 3 ? 'Web' : 'Phone',
  total: `€${(48 + ((at * 137) % 900)).toFixed(2)}`,
}));
export const PAGE_SIZE = 7;
export const SELECTED = ORDERS[1].id;
export const HEADERS = { id: 'Order', customer: 'Customer', status: 'Status', channel: 'Channel', total: 'Total' };

export const CURRENCIES = ['Euro', 'Pound sterling', 'Yen'];
export const DIGESTS = ['Every order', 'Once a day', 'Never'];
export const DAYS = ['Mon', 'Tue', 'Wed', 'Thu', 'Fri'];
export const HELP = {
  page: 'How the shop appears to customers, and what we send you.',
  name: 'Shown on receipts.',
  email: 'Enter an address with an @.',
  open: 'Customers can place orders.',
};

export const percent = (share) => `${share > 0 ? '+' : ''}${(share * 100).toFixed(1)}%`;

/** The same frame for every kit. */
export const Frame = ({ nav, children }) => (
  <div className="flex min-h-screen">
    <div className="hidden w-48 shrink-0 md:block">{nav}</div>
    <main className="grid min-w-0 flex-1 grid-cols-1 content-start gap-6 p-4 md:p-6">{children}</main>
  </div>
);
