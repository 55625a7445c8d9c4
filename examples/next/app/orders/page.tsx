import type { ReactElement } from 'react';
import { FlexColumn, Heading } from 'rolewind';
import { findOrders } from './findOrders';
import { readQuery, type SearchParams } from './orderQuery';
import { OrdersTable } from './OrdersTable';

export default async function OrdersPage({
  searchParams,
}: {
  searchParams: Promise<SearchParams>;
}): Promise<ReactElement> {
  const query = readQuery(await searchParams);
  return (
    <FlexColumn spacing={{ gap: 'gap-4' }}>
      <Heading as="h1">Orders</Heading>
      <OrdersTable query={query} {...findOrders(query)} />
    </FlexColumn>
  );
}
