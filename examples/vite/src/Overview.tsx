import { useState, type ReactElement } from 'react';
import { Card, CardTitle, DateRangePicker, EmptyState, Grid, Meter, Stat, type DateRange } from 'rolewind';
import { chartIcon } from './icons';
import { Page } from './Page';
import { RevenueChart } from './RevenueChart';
import { EUROS, STATUS_ROLES, type Order } from './sampleOrders';

const PRESETS = [
  { label: 'First half', value: { from: '2026-01-01', to: '2026-06-30' } },
  { label: 'Second half', value: { from: '2026-07-01', to: '2026-12-31' } },
  { label: 'Last quarter', value: { from: '2026-10-01', to: '2026-12-31' } },
];

const within = (orders: Order[], { from, to }: DateRange): Order[] =>
  orders.filter(({ placed }) => placed >= from && placed <= to);
const revenueOf = (orders: Order[]): number => orders.reduce((sum, { total }) => sum + total, 0);

/** As many days, just before. */
function before({ from, to }: DateRange): DateRange {
  const last = Date.parse(from) - 86_400_000;
  const day = (time: number): string => new Date(time).toISOString().slice(0, 10);
  return { from: day(last - (Date.parse(to) - Date.parse(from))), to: day(last) };
}

const FIGURES = [
  { label: 'Revenue', of: revenueOf, format: EUROS },
  { label: 'Orders', of: (orders: Order[]) => orders.length },
  { label: 'Average order', of: (orders: Order[]) => revenueOf(orders) / orders.length, format: EUROS },
  {
    label: 'Refunds',
    of: (orders: Order[]) => orders.filter(({ status }) => status === 'Refunded').length,
    lowerIsBetter: true,
  },
];

export function Overview({ orders }: { orders: Order[] }): ReactElement {
  const [range, setRange] = useState<DateRange | null>(PRESETS[1].value);
  const shown = range ? within(orders, range) : orders;
  const earlier = range ? within(orders, before(range)) : [];

  return (
    <Page
      title="Overview"
      tools={
        <DateRangePicker
          aria-label="Period"
          className="sm:w-80"
          presets={PRESETS}
          value={range}
          onValueChange={setRange}
        />
      }
    >
      <Grid grid={{ columns: ['grid-cols-2', 'lg:grid-cols-4'] }} spacing={{ gap: 'gap-4' }}>
        {FIGURES.map(({ of, ...stat }) => (
          <Card key={stat.label} size="sm">
            <Stat {...stat} value={of(shown)} change={of(shown) / of(earlier) - 1} />
          </Card>
        ))}
      </Grid>
      <Grid grid={{ columns: ['grid-cols-1', 'lg:grid-cols-3'] }} spacing={{ gap: 'gap-4' }}>
        <Card className="lg:col-span-2">
          <CardTitle as="h2">Revenue</CardTitle>
          {shown.length ? (
            <RevenueChart orders={shown} />
          ) : (
            <EmptyState icon={chartIcon} title="No orders in this period" />
          )}
        </Card>
        <Card className="gap-5">
          <CardTitle as="h2">Orders by status</CardTitle>
          {Object.entries(STATUS_ROLES).map(([status, role]) => (
            <Meter
              key={status}
              label={status}
              role={role}
              max={shown.length}
              value={shown.filter((order) => order.status === status).length}
            />
          ))}
        </Card>
      </Grid>
    </Page>
  );
}
