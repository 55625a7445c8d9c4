import type { Meta, StoryObj } from '@storybook/react-vite';
import { useState } from 'react';
import {
  Badge,
  Button,
  Code,
  DataTable,
  EmptyState,
  paramsToQuery,
  queryRows,
  queryToParams,
  type DataTableColumn,
} from 'rolewind';
import { fn } from 'storybook/test';

interface Order {
  id: number;
  customer: string;
  status: 'Open' | 'Paid' | 'Refunded';
  region: string;
  placed: Date;
  amount: number;
}

function makeOrders(count: number): Order[] {
  // Stands in for your data.
  const places = ['Beacon', 'Delta', 'Haven', 'Jetty', 'Lagoon'];
  return Array.from({ length: count }, (_, index) => ({
    id: 1001 + index,
    customer: `${places[index % 5]} ${['Bakery', 'Books', 'Cycles'][index % 3]}`,
    status: (['Paid', 'Open', 'Paid', 'Paid', 'Open', 'Paid', 'Refunded'] as const)[index % 7]!,
    region: ['North', 'South', 'West', 'South'][index % 4]!,
    placed: new Date(2026, 2, 1 + (index % 90)),
    amount: (2000 + ((index * 7919) % 48_000)) / 100,
  }));
}

const ORDERS = makeOrders(34);
const MANY_ORDERS = makeOrders(100_000);
const ROLES = { Open: 'warning', Paid: 'success', Refunded: 'neutral' } as const;

const COLUMNS: DataTableColumn<Order>[] = [
  { key: 'customer', header: 'Customer', sortable: true, filter: true },
  { key: 'status', header: 'Status', filter: true, cell: ({ status }) => <Badge role={ROLES[status]}>{status}</Badge> },
  { key: 'placed', header: 'Placed', sortable: true, filter: 'range' },
  {
    key: 'amount',
    header: 'Amount',
    align: 'end',
    sortable: true,
    filter: 'range',
    total: 'sum',
    format: { style: 'currency', currency: 'EUR' },
  },
];

const meta: Meta<typeof DataTable<Order>> = { title: 'Data/DataTable', component: DataTable };
export default meta;

type Story = StoryObj<typeof DataTable<Order>>;

/** An orders page: search, filters with counts, a total, pages, selection and export. */
export const Default: Story = {
  render: (args) => (
    <DataTable
      {...args}
      caption="Orders"
      rows={ORDERS}
      columns={COLUMNS}
      searchPlaceholder="Search orders"
      pageSizes={[10, 25, 50]}
      selectAll="page"
      narrow="cards"
      exportable
      bulkActions={(rows) => <Button size="sm" title="Archive" onClick={() => console.log(rows)} />}
    />
  ),
};

/** `size` sets the height of the rows and of the controls above them. */
export const Compact: Story = {
  render: () => <DataTable caption="Orders" size="sm" rows={ORDERS} columns={COLUMNS} pageSize={5} />,
};

/** In a frame under 36rem, each row is a card. The header keeps the sort buttons. */
export const Cards: Story = {
  render: () => (
    <DataTable
      caption="Orders"
      narrow="cards"
      className="max-w-sm"
      rows={ORDERS}
      columns={COLUMNS}
      pageSize={3}
      selectable
    />
  ),
};

/** Placeholders stand in for rows that have yet to come. */
export const Loading: Story = {
  render: () => <DataTable caption="Orders" rows={ORDERS.slice(0, 0)} columns={COLUMNS} loading />,
};

/** `emptyText` shows when there are no rows, or none that match. */
export const Empty: Story = {
  render: () => (
    <DataTable
      caption="Orders"
      rows={ORDERS}
      columns={COLUMNS}
      defaultSearch="Zeppelin"
      emptyText={<EmptyState title="No orders found" description="Try another search." />}
    />
  ),
};

/** Each heading has its group's count and totals. The field need not have a column. */
export const GroupAndTotal: Story = {
  render: () => (
    <DataTable
      caption="Orders by region"
      rows={ORDERS}
      columns={COLUMNS}
      groupBy="region"
      defaultCollapsedGroups={['North']}
      maxHeight={420}
    />
  ),
};

/** Drag a header to move its column, and its edge to resize it. Both handles also take the arrow keys. */
export const ArrangeColumns: Story = {
  render: (args) => (
    <DataTable {...args} caption="Orders" rows={ORDERS} columns={COLUMNS} pageSize={5} reorderable resizable />
  ),
  args: { onColumnOrderChange: fn(), onColumnWidthsChange: fn() },
};

/** A row can answer a click, and open details below itself. */
export const ShowDetails: Story = {
  render: () => (
    <DataTable
      caption="Orders"
      rows={ORDERS}
      columns={COLUMNS}
      pageSize={5}
      onRowClick={({ id }) => console.log(id)}
      renderExpanded={({ id, region }) => `Order ${id} ships to the ${region}.`}
    />
  ),
};

/** The query lives in an address. Here `queryRows` stands in for the server, and a state for the router. */
export const KeepInTheAddress: Story = {
  render: function Render() {
    const [address, setAddress] = useState('filter.status=Paid&size=5');
    const query = paramsToQuery(address, COLUMNS);
    return (
      <div className="grid gap-3">
        <Code>?{address}</Code>
        <DataTable
          caption="Orders"
          columns={COLUMNS}
          pageSizes={[5, 10]}
          {...query}
          {...queryRows(ORDERS, query, COLUMNS)}
          onQueryChange={(next) => setAddress(String(queryToParams(next)))}
        />
      </div>
    );
  },
};

/** With no `pageSize`, only the rows in view are rendered. */
export const ManyRows: Story = {
  render: () => <DataTable caption="Orders" rows={MANY_ORDERS} columns={COLUMNS} maxHeight={360} selectable />,
};
