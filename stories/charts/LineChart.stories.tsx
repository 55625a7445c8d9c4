import type { Meta, StoryObj } from '@storybook/react-vite';
import { useState } from 'react';
import { ReferenceLine } from 'recharts';
import { Card, CardTitle, FlexColumn, SegmentedControl, Spinner, Text } from 'rolewind';
import { LineChart } from 'rolewind/charts';
import { CHANNELS, DEVICES, EUROS, SALES, VISITS } from './samples';

const meta: Meta<typeof LineChart> = { title: 'Charts/LineChart', component: LineChart };
export default meta;

type Story = StoryObj<typeof LineChart>;

/** A trend in a card, with a line for each series. */
export const Default: Story = {
  args: { label: 'Sales by channel', data: SALES, x: 'month', series: CHANNELS, format: EUROS },
  render: (args) => (
    <Card>
      <CardTitle>Sales</CardTitle>
      <Text variant="muted">The first half of 2026</Text>
      <LineChart {...args} />
    </Card>
  ),
};

/** A series with a role has that role's colour, in any theme. */
export const Roles: Story = {
  args: {
    ...Default.args,
    label: 'Sales and refunds',
    series: [
      { key: 'online', label: 'Paid', role: 'success' },
      { key: 'refunds', label: 'Refunded', role: 'danger' },
    ],
  },
};

/** A step suits a value that holds until it changes, such as a price. */
export const Steps: Story = { args: { ...Default.args, curve: 'step' } };

/** `null` is a gap, and a value between two gaps is a dot. */
export const Gaps: Story = {
  args: {
    label: 'Temperature',
    data: [-3, -1.5, 2, null, 6, null, 9, 7.5, 4].map((degrees, hour) => ({ at: `2026-03-02T1${hour}:00`, degrees })),
    x: 'at',
    series: [{ key: 'degrees', label: 'Outside' }],
    format: { style: 'unit', unit: 'celsius' },
  },
};

/** The chart keeps its height while it waits for data. */
export const Loading: Story = { args: { ...Default.args, data: undefined, empty: <Spinner /> } };

/** Give it new `data`, and it redraws. */
export const ChoosingAPeriod: Story = {
  render: function Visits() {
    const [days, setDays] = useState('30');
    const options = ['7', '30', '45'].map((value) => ({ value, label: `${value} days` }));
    return (
      <FlexColumn className="items-start gap-4">
        <SegmentedControl aria-label="Period" options={options} value={days} onValueChange={setDays} />
        <LineChart label="Visits" data={VISITS.slice(-Number(days))} x="day" series={DEVICES} />
      </FlexColumn>
    );
  },
};

/** Recharts elements that are placed by value go inside. */
export const WithATarget: Story = {
  render: () => (
    <LineChart label="Online sales, with a target of €30,000" data={SALES} x="month" series={['online']} format={EUROS}>
      <ReferenceLine
        y={30000}
        stroke="currentColor"
        strokeDasharray="4 4"
        label={{ value: 'Target', fill: 'currentColor', position: 'insideBottomLeft' }}
      />
    </LineChart>
  ),
};
