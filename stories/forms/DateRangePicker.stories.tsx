import type { Meta, StoryObj } from '@storybook/react-vite';
import { DateRangePicker, Field } from 'rolewind';
import { fn } from 'storybook/test';

const meta: Meta<typeof DateRangePicker> = { title: 'Forms/DateRangePicker', component: DateRangePicker };
export default meta;

type Story = StoryObj<typeof DateRangePicker>;

export const Default: Story = {
  args: {
    name: 'period',
    defaultValue: { from: '2026-03-09', to: '2026-04-03' },
    presets: [{ label: 'First quarter', value: { from: '2026-01-01', to: '2026-03-31' } }],
    onValueChange: fn(),
  },
  render: (args) => (
    <Field label="Period" className="max-w-sm">
      <DateRangePicker {...args} />
    </Field>
  ),
};
