import type { Meta, StoryObj } from '@storybook/react-vite';
import { useState } from 'react';
import { Card, CardTitle, FlexColumn, Text } from 'rolewind';
import { BarChart } from 'rolewind/charts';
import { CHANNELS, EUROS, SALES, SOURCES } from './samples';

const meta: Meta<typeof BarChart> = { title: 'Charts/BarChart', component: BarChart };
export default meta;

type Story = StoryObj<typeof BarChart>;

/** Months side by side, with a bar for each series. */
export const Default: Story = {
  args: { label: 'Sales by channel', data: SALES, x: 'month', series: CHANNELS, format: EUROS },
  render: (args) => (
    <Card>
      <CardTitle>Sales</CardTitle>
      <Text variant="muted">The first half of 2026</Text>
      <BarChart {...args} />
    </Card>
  ),
};

/** A stack shows the total, and the share of each series. */
export const Stacked: Story = { args: { ...Default.args, stacked: true } };

/** On their side, bars have room for long names. */
export const Horizontal: Story = {
  args: {
    label: 'Visits by source',
    data: SOURCES,
    x: 'source',
    series: [{ key: 'visits', label: 'Visits' }],
    horizontal: true,
  },
};

/** In a stack, negative values pile up below zero. */
export const GainsAndLosses: Story = {
  args: {
    label: 'Subscribers won and lost',
    data: [
      { quarter: 'Q1', won: 320, lost: -110 },
      { quarter: 'Q2', won: 410, lost: -180 },
      { quarter: 'Q3', won: 260, lost: -240 },
      { quarter: 'Q4', won: 520, lost: -130 },
    ],
    x: 'quarter',
    series: [
      { key: 'won', label: 'Won', role: 'success' },
      { key: 'lost', label: 'Lost', role: 'danger' },
    ],
    stacked: true,
  },
};

/** With no rows, it says so. */
export const NoData: Story = { args: { ...Default.args, data: [] } };

/** A click on a bar, or Enter, gives its row. */
export const OpeningABar: Story = {
  render: function Sources() {
    const [chosen, setChosen] = useState<string>();
    return (
      <FlexColumn className="gap-4">
        <BarChart
          label="Visits by source"
          data={SOURCES}
          x="source"
          series={[{ key: 'visits', label: 'Visits' }]}
          onPointClick={({ source }) => setChosen(source)}
        />
        <Text role="status">{chosen ? `You chose ${chosen}.` : 'Choose a source.'}</Text>
      </FlexColumn>
    );
  },
};
