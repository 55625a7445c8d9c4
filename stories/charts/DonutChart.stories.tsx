import type { Meta, StoryObj } from '@storybook/react-vite';
import { Card, CardTitle, Text } from 'rolewind';
import { DonutChart } from 'rolewind/charts';
import { SOURCES } from './samples';

const meta: Meta<typeof DonutChart> = { title: 'Charts/DonutChart', component: DonutChart };
export default meta;

type Story = StoryObj<typeof DonutChart>;

/** The shares of a whole, with its total in the middle. */
export const Default: Story = {
  args: { label: 'Visits by source', data: SOURCES, x: 'source', series: [{ key: 'visits', label: 'Visits' }] },
  render: (args) => (
    <Card className="max-w-md">
      <CardTitle>Where visits come from</CardTitle>
      <DonutChart {...args} />
    </Card>
  ),
};

/** Slices that mean something take a role's colour. */
export const Roles: Story = {
  args: {
    label: 'Orders by status',
    data: [
      { status: 'Paid', orders: 412 },
      { status: 'Open', orders: 96 },
      { status: 'Refunded', orders: 31 },
    ],
    x: 'status',
    series: [{ key: 'orders', label: 'Orders' }],
    roles: { Paid: 'success', Open: 'warning', Refunded: 'danger' },
  },
};

/** With no rows, it says so. */
export const NoData: Story = { args: { ...Default.args, data: [] } };

/** Children take the total's place. */
export const YourOwnMiddle: Story = {
  args: Default.args,
  render: (args) => (
    <DonutChart {...args}>
      <Text size="lg" weight="semibold" role="neutral">
        43%
      </Text>
      from search
    </DonutChart>
  ),
};
