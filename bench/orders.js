// Every customer differs, which is the hard case for a sort.
export const orders = (count) =>
  Array.from({ length: count }, (_, id) => ({
    id,
    customer: `Shop ${((id * 7919) % count).toString(36)}`,
    status: ['Paid', 'Open', 'Shipped'][id % 3],
    total: ((id * 37) % 100_000) / 100,
  }));
