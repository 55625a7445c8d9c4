import { useState, type ReactElement } from 'react';
import {
  AlertDialog,
  Badge,
  Button,
  DataTable,
  DescriptionList,
  Dropdown,
  EmptyState,
  FlexRow,
  toast,
  Toggle,
  type DataTableColumn,
} from 'rolewind';
import { boxIcon, dotsIcon, globeIcon, phoneIcon, plusIcon } from './icons';
import { Page } from './Page';
import { CUSTOMERS, EUROS, STATUS_ROLES, type Order } from './sampleOrders';

const CHANNEL_OPTIONS = [
  { value: 'Web', icon: globeIcon },
  { value: 'Phone', icon: phoneIcon },
  { value: 'Trade', icon: boxIcon },
];

interface OrdersProps {
  orders: Order[];
  search: string;
  onChange(orders: Order[]): void;
}

export function Orders({ orders, search, onChange }: OrdersProps): ReactElement {
  const [isGrouped, setGrouped] = useState(false);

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
    { key: 'id', header: 'Order', sortable: true, width: 120, pinned: 'start' },
    { key: 'customer', header: 'Customer', sortable: true, filter: CUSTOMERS },
    {
      key: 'status',
      header: 'Status',
      sortable: true,
      filter: true,
      width: 128,
      cell: ({ status }) => <Badge role={STATUS_ROLES[status]}>{status}</Badge>,
    },
    { key: 'channel', header: 'Channel', filter: CHANNEL_OPTIONS, width: 128 },
    { key: 'placed', header: 'Placed', sortable: true, filter: 'range' },
    {
      key: 'total',
      header: 'Total',
      sortable: true,
      filter: 'range',
      total: 'sum',
      format: EUROS,
      align: 'end',
      width: 132,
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
        <FlexRow spacing={{ gap: 'gap-2' }}>
          <Toggle variant="outline" title="Group by status" pressed={isGrouped} onPressedChange={setGrouped} />
          <Button role="action" variant="solid" icon={plusIcon} title="New order" render={<a href="#new-order" />} />
        </FlexRow>
      }
    >
      <DataTable
        caption="Orders"
        size="sm"
        columns={columns}
        rows={orders}
        defaultSearch={search}
        searchPlaceholder="Search orders"
        pageSizes={[10, 25, 100]}
        selectAll="page"
        groupBy={isGrouped ? 'status' : undefined}
        narrow="cards"
        resizable
        reorderable
        exportable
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
              size="sm"
              title="Mark as shipped"
              onClick={() => {
                mark(chosen, 'Shipped');
                clear();
              }}
            />
            <AlertDialog
              trigger={<Button size="sm" role="danger" title="Delete" />}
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
