import type { Meta, StoryObj } from '@storybook/react-vite';
import { DatePicker } from 'rolewind';
import { fn } from 'storybook/test';

const meta: Meta<typeof DatePicker> = {
  title: 'Forms/DatePicker',
  component: DatePicker,
  decorators: [
    (Story) => (
      <div className="max-w-sm">
        <Story />
      </div>
    ),
  ],
};
export default meta;

type Story = StoryObj<typeof DatePicker>;

export const Default: Story = { args: { 'aria-label': 'Start date', onValueChange: fn() } };

export const Open: Story = {
  tags: ['!autodocs'],
  args: { 'aria-label': 'Start date', defaultValue: '2026-03-12', defaultOpen: true },
};
