import type { Meta, StoryObj } from '@storybook/react-vite';
import { Meter } from 'rolewind';

const meta: Meta<typeof Meter> = { title: 'Display/Meter', component: Meter };
export default meta;

type Story = StoryObj<typeof Meter>;

/** How much of a plan is in use. */
export const Default: Story = { args: { label: 'Storage', value: 82, warning: 75, danger: 95, className: 'max-w-sm' } };

/** The colour changes at `warning`, and again at `danger`. */
export const Thresholds: Story = {
  render: () => (
    <div className="grid max-w-sm gap-4">
      {Object.entries({ Seats: 40, Storage: 80, Builds: 97 }).map(([label, value]) => (
        <Meter key={label} label={label} value={value} warning={75} danger={95} />
      ))}
    </div>
  ),
};

/** With `format`, it shows the amount and not a percentage. */
export const InAUnit: Story = {
  args: {
    label: 'Traffic',
    value: 34,
    max: 50,
    size: 'lg',
    format: { style: 'unit', unit: 'gigabyte' },
    className: 'max-w-sm',
  },
};

/** With `warning` above `danger`, both count downwards. */
export const WhenLowIsBad: Story = {
  args: { label: 'Battery', value: 8, warning: 30, danger: 10, size: 'sm', className: 'max-w-sm' },
};
