import { notFound } from 'next/navigation';
import type { ReactElement } from 'react';
import { Card, Confirmer, Heading } from 'rolewind';
import { findOrder } from '../orders';
import { OrderForm } from './OrderForm';

export default async function OrderPage({ params }: { params: Promise<{ id: string }> }): Promise<ReactElement> {
  const order = findOrder(Number((await params).id)) ?? notFound();

  return (
    <Card className="max-w-md gap-4">
      <Heading as="h1">Order {order.id}</Heading>
      <OrderForm order={order} />
      <Confirmer />
    </Card>
  );
}
