import type { ReactElement } from 'react';
import {
  Alert,
  Badge,
  Button,
  Card,
  Checkbox,
  Field,
  Heading,
  Input,
  Progress,
  Select,
  Switch,
  Table,
  Tabs,
  Text,
  useChartColors,
  type Role,
  type TableColumn,
} from 'rolewind';

interface Invoice {
  id: string;
  status: string;
  role: Role;
  total: string;
}

const INVOICES: Invoice[] = [
  { id: 'INV-204', status: 'Paid', role: 'success', total: '£1,280' },
  { id: 'INV-205', status: 'Due soon', role: 'warning', total: '£640' },
  { id: 'INV-206', status: 'Overdue', role: 'danger', total: '£2,150' },
];

const COLUMNS: TableColumn<Invoice>[] = [
  { key: 'id', header: 'Invoice', sortable: true },
  { key: 'status', header: 'Status', cell: ({ status, role }) => <Badge role={role}>{status}</Badge> },
  { key: 'total', header: 'Total', align: 'end' },
];

const SPENDING = [62, 100, 48, 80, 36, 56];

function Spending(): ReactElement {
  return (
    <svg
      role="img"
      aria-label="Spending by team"
      viewBox="0 0 120 100"
      preserveAspectRatio="none"
      className="h-16 w-full"
    >
      {useChartColors(SPENDING.length).map((color, at) => (
        <rect key={at} x={at * 20.5} y={100 - SPENDING[at]!} width={17.5} height={100} fill={color} />
      ))}
    </svg>
  );
}

/** A billing page that uses every role. */
export function SampleScreen(): ReactElement {
  return (
    <div className="grid grid-cols-1 gap-4">
      <div className="flex flex-wrap items-center gap-2">
        <Heading as="h3" className="me-auto">
          Billing
        </Heading>
        <Button role="secondaryAction" title="Export" />
        <Button role="action" variant="solid" title="New invoice" />
      </div>
      <Alert title="Your plan renews on 1 March">You can change it until then.</Alert>
      <Tabs
        aria-label="Billing"
        items={[
          { value: 'Invoices', content: <Table caption="Invoices" columns={COLUMNS} rows={INVOICES} /> },
          { value: 'Credits', content: <Text variant="muted">You have no credit notes.</Text> },
        ]}
      />
      <Card className="gap-4">
        <Spending />
        <Progress label="Seats in use" value={72} showValue />
        <div className="grid grid-cols-1 gap-4 sm:grid-cols-2">
          <Field label="Send invoices to">
            <Input type="email" placeholder="billing@example.com" />
          </Field>
          <Field label="Terms">
            <Select options={['30 days', '60 days']} />
          </Field>
        </div>
        <Switch label="Remind late payers" defaultChecked />
        <Checkbox label="Attach a PDF" defaultChecked />
        <div className="flex flex-wrap gap-2">
          <Button role="action" title="Save" />
          <Button role="neutral" title="Cancel" />
          <Button role="danger" variant="outline" title="Close account" className="ms-auto" />
        </div>
      </Card>
    </div>
  );
}
