import type { Meta, StoryObj } from '@storybook/react-vite';
import { Card, Meter, Skeleton, Stat } from 'rolewind';

const meta: Meta<typeof Stat> = { title: 'Data/Stat', component: Stat };
export default meta;

type Story = StoryObj<typeof Stat>;

/** A figure and its trend. `change` is a share, so 0.124 shows as a rise of about 12%. */
export const Default: Story = {
  args: {
    label: 'Revenue',
    value: 48210,
    format: { style: 'currency', currency: 'EUR' },
    change: 0.124,
    description: 'since March',
  },
};

/** `lowerIsBetter` makes a fall the good news. */
export const UpAndDown: Story = {
  render: () => (
    <div className="flex flex-wrap gap-8">
      <Stat label="Orders" value={1204} change={0.08} />
      <Stat label="Visits" value={9310} change={-0.03} />
      <Stat label="Refunds" value={9} change={-0.25} lowerIsBetter />
    </div>
  ),
};

/** `format` is that of `Intl.NumberFormat`. Text is shown as it is. */
export const Formats: Story = {
  render: () => (
    <div className="flex flex-wrap gap-8">
      <Stat label="Views" value={2_400_000} format={{ notation: 'compact' }} />
      <Stat label="Uptime" value={0.9995} format={{ style: 'percent', maximumFractionDigits: 2 }} />
      <Stat label="First reply" value="1 h 12 min" />
    </div>
  ),
};

/** Put a `Skeleton` in place of the figure. */
export const WhileLoading: Story = { args: { label: 'Revenue', value: <Skeleton className="w-28" /> } };

/** In a card, with a `Meter` below it. */
export const TowardsAGoal: Story = {
  render: () => (
    <Card className="max-w-xs gap-4">
      <Stat label="New customers" value={68} change={0.15} description="this month" />
      <Meter label="Of the goal" size="sm" value={68} />
    </Card>
  ),
};
