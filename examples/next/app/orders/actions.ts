'use server';
import { paramsToQuery, queryRows } from 'rolewind';
import { COLUMNS, type Order } from './columns';
import { ORDERS } from './orders';

/** The orders of all pages, for the export. It takes an address's text, so that the same checks apply. */
export async function findAllOrders(params: string): Promise<Order[]> {
  return queryRows(ORDERS, { ...paramsToQuery(params, COLUMNS), pageSize: undefined }, COLUMNS).rows;
}
