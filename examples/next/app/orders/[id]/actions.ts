'use server';
import { revalidatePath } from 'next/cache';
import { STATUS_ROLES, type Order } from '../columns';
import { findOrder, ORDERS } from '../orders';

export interface Outcome {
  errors?: Record<string, string | false> | string;
  /** What was refused. A browser that runs no scripts loads the page anew, and fills the form in from this. */
  draft?: Partial<Order>;
  isSaved?: boolean;
}

export async function saveOrder(_last: Outcome, data: FormData): Promise<Outcome> {
  const text = (name: string): string => String(data.get(name) ?? '').trim();
  const draft = {
    customer: text('customer'),
    status: text('status') as Order['status'],
    total: Number(text('total')),
    pickup: text('pickup') || undefined,
  };
  const order = findOrder(Number(text('id')));
  if (!order) return { errors: 'This order has been deleted.', draft };

  const isKnown = ORDERS.some(({ customer }) => customer === draft.customer);
  const isTooEarly = !!draft.pickup && !(Date.parse(draft.pickup) >= Date.parse(order.placed));
  const errors = {
    customer: !isKnown && `No customer is called “${draft.customer}”.`,
    status: !Object.hasOwn(STATUS_ROLES, draft.status) && 'Choose a status.',
    total: !(draft.total > 0) && 'Enter a total above zero.',
    pickup: isTooEarly && `Choose a time after the order was placed, on ${order.placed}.`,
  };
  if (Object.values(errors).some(Boolean)) return { errors, draft };

  Object.assign(order, draft);
  revalidatePath(`/orders/${order.id}`);
  return { isSaved: true };
}

export async function deleteOrder(id: number): Promise<void> {
  const order = findOrder(id);
  if (order) ORDERS.splice(ORDERS.indexOf(order), 1);
}
