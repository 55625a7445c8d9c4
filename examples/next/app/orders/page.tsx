import { redirect } from 'next/navigation';
import type { ReactElement } from 'react';
import { FlexColumn, Heading, paramsToQuery, queryRows, queryToParams } from 'rolewind';
import { COLUMNS, PAGE_SIZES } from './columns';
import { ORDERS } from './orders';
import { OrdersTable } from './OrdersTable';

export default async function OrdersPage({
  searchParams,
}: {
  searchParams: Promise<Record<string, string | string[] | undefined>>;
}): Promise<ReactElement> {
  const query = paramsToQuery(await searchParams, COLUMNS, { pageSizes: PAGE_SIZES });
  const found = queryRows(ORDERS, { ...query, pageSize: query.pageSize ?? PAGE_SIZES[0] }, COLUMNS);
  if (found.page !== query.page) redirect(`/orders?${queryToParams({ ...query, page: found.page })}`);

  return (
    <FlexColumn spacing={{ gap: 'gap-4' }}>
      <Heading as="h1">Orders</Heading>
      <OrdersTable query={query} found={found} />
    </FlexColumn>
  );
}
