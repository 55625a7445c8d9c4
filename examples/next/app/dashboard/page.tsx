// A Server Component: the address chooses the period, and the charts get plain data.
import NextLink from 'next/link';
import type { ReactElement } from 'react';
import { Button, ButtonGroup, Card, CardTitle, Heading, Stat } from 'rolewind';
import { AreaChart, DonutChart, LineChart, Sparkline } from 'rolewind/charts';
import { findSales, type Sales } from './findSales';

const PERIODS = [7, 30, 90];
const EUROS = { style: 'currency', currency: 'EUR', maximumFractionDigits: 0 } as const;
const CHANNELS = [
  { key: 'web', label: 'Web' },
  { key: 'shop', label: 'Shop' },
] as const;
const FIGURES = [
  { label: 'Revenue', of: ({ web, shop }: Sales) => web + shop, format: EUROS },
  { label: 'Orders', of: ({ orders }: Sales) => orders },
  { label: 'Refunds', of: ({ refunds }: Sales) => refunds, lowerIsBetter: true },
];

const sum = (rows: Sales[], of: (row: Sales) => number): number => rows.reduce((total, row) => total + of(row), 0);

export default async function DashboardPage(props: {
  searchParams: Promise<{ days?: string }>;
}): Promise<ReactElement> {
  const asked = Number((await props.searchParams).days);
  const days = PERIODS.includes(asked) ? asked : 30;
  const { now, before } = findSales(days);
  const shares = CHANNELS.map(({ key, label }) => ({ channel: label, revenue: sum(now, (row) => row[key]) }));

  return (
    <div className="grid grid-cols-1 gap-4 lg:grid-cols-3">
      <div className="col-span-full flex flex-wrap items-center justify-between gap-4">
        <Heading as="h1">Dashboard</Heading>
        <ButtonGroup variant="outline" size="sm" aria-label="Period">
          {PERIODS.map((period) => (
            <Button
              key={period}
              variant={period === days ? 'soft' : undefined}
              aria-current={period === days}
              render={<NextLink href={`?days=${period}`} />}
            >
              {period} days
            </Button>
          ))}
        </ButtonGroup>
      </div>
      {FIGURES.map(({ of, ...stat }) => (
        <Card key={stat.label} size="sm">
          <Stat {...stat} value={sum(now, of)} change={sum(now, of) / sum(before, of) - 1} />
          <Sparkline label={`${stat.label} by day`} data={now.map(of)} format={stat.format} />
        </Card>
      ))}
      <Card className="lg:col-span-2">
        <CardTitle as="h2">Revenue</CardTitle>
        <AreaChart label="Revenue by channel" data={now} x="day" series={CHANNELS} format={EUROS} stacked />
      </Card>
      <Card>
        <CardTitle as="h2">Channels</CardTitle>
        <DonutChart
          label="Each channel’s share"
          data={shares}
          x="channel"
          series={[{ key: 'revenue', label: 'Revenue' }]}
          format={EUROS}
        />
      </Card>
      <Card className="col-span-full">
        <CardTitle as="h2">Orders and refunds</CardTitle>
        <LineChart
          label="Orders and refunds by day"
          data={now}
          x="day"
          series={[
            { key: 'orders', label: 'Orders' },
            { key: 'refunds', label: 'Refunds', role: 'danger' },
          ]}
          height={220}
        />
      </Card>
    </div>
  );
}
