import type { ReactElement } from 'react';
import { Badge, Button, Card, Checkbox, Heading, Input, SegmentedControl, Stat, Switch, Table } from 'rolewind';
import { AreaChart } from 'rolewind/charts';
import { Search } from '../support/icons';

const SALES = Object.entries({ Jan: 28, Feb: 34, Mar: 31, Apr: 41, May: 38, Jun: 48 }).map(([month, total]) => ({
  month,
  total: total * 1000,
}));

const ORDERS = [
  { id: 1042, customer: 'Harbour Books', status: 'Paid', role: 'success', total: '€1,280' },
  { id: 1043, customer: 'North Cycles', status: 'Due', role: 'warning', total: '€640' },
  { id: 1044, customer: 'Mill Bakery', status: 'Draft', role: 'neutral', total: '€2,150' },
] as const;

/** The screen in the README's pictures. */
export function SalesScreen(): ReactElement {
  return (
    <div className="grid grid-cols-1 gap-4">
      <div className="flex flex-wrap items-center gap-2">
        <Heading className="me-auto">Sales</Heading>
        <Button variant="outline" title="Export" />
        <Button role="action" variant="solid" title="New order" />
      </div>
      <Card className="gap-4">
        <div className="flex flex-wrap items-start justify-between gap-2">
          <Stat label="Revenue" value="€48,210" change={0.27} description="since May" />
          <SegmentedControl size="sm" aria-label="Period" options={['Week', 'Month']} defaultValue="Month" />
        </div>
        <AreaChart
          label="Revenue by month"
          data={SALES}
          x="month"
          series={[{ key: 'total', label: 'Revenue' }]}
          format={{ notation: 'compact' }}
          height={150}
        />
      </Card>
      <div className="flex flex-wrap items-center gap-4">
        <Input aria-label="Search orders" placeholder="Search orders" icon={<Search />} className="flex-1 basis-40" />
        <Checkbox label="Mine" defaultChecked />
        <Switch label="Live" defaultChecked />
      </div>
      <Table
        aria-label="Orders"
        rows={ORDERS}
        columns={[
          { key: 'customer', header: 'Customer', sortable: true },
          { key: 'status', header: 'Status', cell: ({ status, role }) => <Badge role={role}>{status}</Badge> },
          { key: 'total', header: 'Total', align: 'end' },
        ]}
      />
    </div>
  );
}
