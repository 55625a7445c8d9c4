import type { ReactElement } from 'react';
import { Bar, BarChart, Legend, ResponsiveContainer, Tooltip, XAxis, YAxis, type TooltipContentProps } from 'recharts';
import { Card, DescriptionList, Text, useChartColors } from 'rolewind';
import { CHANNELS, EUROS, type Order } from './sampleOrders';

const monthName = (month: string): string => new Date(`${month}-15`).toLocaleString('en', { month: 'short' });

function byMonth(orders: Order[]): Record<string, string | number>[] {
  const months = new Map<string, Record<string, number>>();
  for (const { placed, channel, total } of orders) {
    const sums = months.get(placed.slice(0, 7)) ?? {};
    months.set(placed.slice(0, 7), { ...sums, [channel]: (sums[channel] ?? 0) + total });
  }
  return [...months]
    .sort(([a], [b]) => a.localeCompare(b))
    .map(([month, sums]) => ({ month: monthName(month), ...sums }));
}

const figures = ({ label, payload }: TooltipContentProps): ReactElement => (
  <Card size="sm" role="status">
    <Text weight="semibold">{label}</Text>
    <DescriptionList
      orientation="vertical"
      items={payload.map(({ name, value }) => ({ label: name, value: Number(value).toLocaleString('en', EUROS) }))}
    />
  </Card>
);

export function RevenueChart({ orders }: { orders: Order[] }): ReactElement {
  const colors = useChartColors(CHANNELS.length);
  const axis = { tick: { fill: 'currentColor', fontSize: 12 }, tickLine: false, axisLine: false };
  return (
    <ResponsiveContainer height={280}>
      <BarChart data={byMonth(orders)} aria-label="Revenue by month and channel">
        <XAxis dataKey="month" {...axis} />
        <YAxis
          width={44}
          tickFormatter={(value: number) => value.toLocaleString('en', { notation: 'compact' })}
          {...axis}
        />
        <Tooltip content={figures} cursor={false} isAnimationActive={false} />
        <Legend
          formatter={(name) => (
            <Text as="span" size="sm" role="neutral">
              {name}
            </Text>
          )}
        />
        {CHANNELS.map((channel, index) => (
          <Bar key={channel} dataKey={channel} stackId="all" fill={colors[index]} isAnimationActive={false} />
        ))}
      </BarChart>
    </ResponsiveContainer>
  );
}
