import type { Meta, StoryObj } from '@storybook/react-vite';
import { Card, CardTitle, EmptyState, Text } from 'rolewind';
import { AreaChart } from 'rolewind/charts';
import { CHANNELS, DEVICES, EUROS, SALES, VISITS } from './samples';

const meta: Meta<typeof AreaChart> = { title: 'Charts/AreaChart', component: AreaChart };
export default meta;

type Story = StoryObj<typeof AreaChart>;

/** A total over time, in a card. */
export const Default: Story = {
  args: { label: 'Visits by device', data: VISITS, x: 'day', series: DEVICES },
  render: (args) => (
    <Card>
      <CardTitle>Visits</CardTitle>
      <Text variant="muted">The last 45 days</Text>
      <AreaChart {...args} />
    </Card>
  ),
};

/** The top line is the total, which the tooltip gives too. */
export const Stacked: Story = {
  args: { label: 'Sales by channel', data: SALES, x: 'month', series: CHANNELS, format: EUROS, stacked: true },
};

/** One series needs no legend. */
export const OneSeries: Story = {
  args: { ...Default.args, series: [{ key: 'desktop', label: 'Visits' }], curve: 'straight', height: 180 },
};

/** `empty` says why there is nothing to draw. */
export const NoData: Story = {
  args: {
    ...Default.args,
    data: [],
    empty: <EmptyState title="No visits yet" description="They show here an hour after the first." />,
  },
};

/** `xFormat` takes the options of `Intl.DateTimeFormat`. */
export const NamingTheDays: Story = {
  args: { ...Default.args, data: VISITS.slice(5, 12), xFormat: { weekday: 'short' } },
};
