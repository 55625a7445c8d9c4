import type { ReactElement } from 'react';
import {
  AlertDialog,
  Badge,
  Button,
  DataTable,
  DescriptionList,
  Dropdown,
  EmptyState,
  toast,
  type DataTableColumn,
} from 'rolewind';
import { boxIcon, dotsIcon, plusIcon } from './icons';
import { Page } from './Page';
import { EUROS, STATUS_ROLES, type Order } from './sampleOrders';

interface OrdersProps {
  orders: Order[];
  search: string;
  onChange(orders: Order[]): void;
}

export function Orders({ orders, search, onChange }: OrdersProps): ReactElement {
  function update(chosen: Order[], change: (order: Order) => Order | [], done: string): void {
    const picked = new Set(chosen);
    onChange(orders.flatMap((order) => (picked.has(order) ? change(order) : order)));
    toast({
      title: `${chosen.length.toLocaleString('en')} ${done}`,
      action: { label: 'Undo', onClick: () => onChange(orders) },
    });
  }
  const mark = (chosen: Order[], status: Order['status']): void =>
    update(chosen, (order) => ({ ...order, status }), `marked as ${status.toLowerCase()}`);

  const columns: DataTableColumn<Order>[] = [
    { key: 'id', header: 'Order', sortable: true, width: 112, pinned: 'start' },
    { key: 'customer', header: 'Customer', sortable: true },
    {
      key: 'status',
      header: 'Status',
      sortable: true,
      filter: true,
      cell: ({ status }) => <Badge role={STATUS_ROLES[status]}>{status}</Badge>,
    },
    { key: 'channel', header: 'Channel', filter: true },
    { key: 'placed', header: 'Placed', sortable: true },
    {
      key: 'total',
      header: 'Total',
      sortable: true,
      align: 'end',
      width: 112,
      cell: ({ total }) => total.toLocaleString('en', EUROS),
    },
    {
      key: 'actions',
      header: '',
      label: 'Actions',
      width: 68,
      pinned: 'end',
      hideable: false,
      cell: (order) => (
        <Dropdown
          size="sm"
          variant="ghost"
          align="end"
          icon={dotsIcon}
          aria-label={`Mark order ${order.id} as`}
          options={['Paid', 'Shipped', { value: 'Refunded', role: 'danger' }]}
          onOptionSelect={(status) => mark([order], status)}
        />
      ),
    },
  ];

  return (
    <Page
      title="Orders"
      tools={
        <Button role="action" variant="solid" icon={plusIcon} title="New order" render={<a href="#new-order" />} />
      }
    >
      <DataTable
        caption="Orders"
        size="sm"
        columns={columns}
        rows={orders}
        defaultSearch={search}
        resizable
        emptyText={
          <EmptyState icon={boxIcon} title="No orders found" description="Try another search, or clear the filters." />
        }
        renderExpanded={({ customer, channel }) => (
          <DescriptionList
            items={[
              { label: 'Deliver to', value: customer },
              { label: 'Ordered by', value: channel },
            ]}
          />
        )}
        bulkActions={(chosen, { clear }) => (
          <>
            <Button
              title="Mark as shipped"
              onClick={() => {
                mark(chosen, 'Shipped');
                clear();
              }}
            />
            <AlertDialog
              trigger={<Button role="danger" title="Delete" />}
              role="danger"
              title="Delete these orders?"
              description="Their invoices go with them."
              confirmLabel="Delete"
              onConfirm={() => update(chosen, () => [], 'deleted')}
            />
          </>
        )}
      />
    </Page>
  );
}
