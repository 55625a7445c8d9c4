import { useState, type ReactElement } from 'react';
import { Card, CardTitle, DateRangePicker, EmptyState, Grid, Stat, type DateRange } from 'rolewind';
import { AreaChart, BarChart, DonutChart, Sparkline } from 'rolewind/charts';
import { chartIcon } from './icons';
import { Page } from './Page';
import { CHANNELS, EUROS, STATUS_ROLES, type Order } from './sampleOrders';

const PRESETS = [
  { label: 'First half', value: { from: '2026-01-01', to: '2026-06-30' } },
  { label: 'Second half', value: { from: '2026-07-01', to: '2026-12-31' } },
  { label: 'Last quarter', value: { from: '2026-10-01', to: '2026-12-31' } },
];

const within = (orders: Order[], { from, to }: DateRange): Order[] =>
  orders.filter(({ placed }) => placed >= from && placed <= to);
const revenueOf = (orders: Order[]): number => orders.reduce((sum, { total }) => sum + total, 0);
const refunded = (orders: Order[]): Order[] => orders.filter(({ status }) => status === 'Refunded');

/** The orders that share a name, in the order of those names. */
function groups(orders: Order[], nameOf: (order: Order) => string): [string, Order[]][] {
  const found: Record<string, Order[]> = {};
  for (const order of orders) (found[nameOf(order)] ??= []).push(order);
  return Object.entries(found).sort(([a], [b]) => a.localeCompare(b));
}

const byChannel = (orders: Order[]): Record<string, number> =>
  Object.fromEntries(CHANNELS.map((name) => [name, revenueOf(orders.filter(({ channel }) => channel === name))]));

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
    of: (orders: Order[]) => refunded(orders).length,
    lowerIsBetter: true,
  },
];

export function Overview({ orders }: { orders: Order[] }): ReactElement {
  const [range, setRange] = useState<DateRange | null>(PRESETS[1].value);
  const shown = range ? within(orders, range) : orders;
  const earlier = range ? within(orders, before(range)) : [];
  const months = groups(shown, ({ placed }) => placed.slice(0, 7));
  const days = groups(shown, ({ placed }) => placed).map(([day, some]) => ({ day, revenue: revenueOf(some) }));
  const statuses = groups(shown, ({ status }) => status).map(([status, some]) => ({ status, orders: some.length }));
  const refunds = groups(refunded(shown), ({ channel }) => channel)
    .map(([channel, some]) => ({ channel, revenue: revenueOf(some) }))
    .sort((a, b) => b.revenue - a.revenue);
  const channels = months.map(([month, some]) => ({ month, ...byChannel(some) }));
  const revenue = [{ key: 'revenue', label: 'Revenue' }];
  const empty = <EmptyState icon={chartIcon} title="No orders in this period" />;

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
            <Sparkline
              label={`${stat.label} by month`}
              data={months.map(([, some]) => of(some))}
              format={stat.format}
              className="mt-auto"
            />
          </Card>
        ))}
      </Grid>
      <Grid grid={{ columns: ['grid-cols-1', 'lg:grid-cols-3'] }} spacing={{ gap: 'gap-4' }}>
        <Card className="lg:col-span-2">
          <CardTitle as="h2">Revenue by channel</CardTitle>
          <BarChart
            label="Revenue by month and channel"
            data={channels}
            x="month"
            series={CHANNELS}
            format={EUROS}
            empty={empty}
            stacked
          />
        </Card>
        <Card>
          <CardTitle as="h2">Orders by status</CardTitle>
          <DonutChart
            label="Orders by status"
            data={statuses}
            x="status"
            series={[{ key: 'orders', label: 'Orders' }]}
            roles={STATUS_ROLES}
          />
        </Card>
        <Card className="lg:col-span-2">
          <CardTitle as="h2">Revenue by day</CardTitle>
          <AreaChart label="Revenue by day" data={days} x="day" series={revenue} format={EUROS} empty={empty} />
        </Card>
        <Card>
          <CardTitle as="h2">Refunds by channel</CardTitle>
          <BarChart
            label="Refunded revenue by channel"
            data={refunds}
            x="channel"
            series={revenue}
            format={EUROS}
            horizontal
          />
        </Card>
      </Grid>
    </Page>
  );
}
