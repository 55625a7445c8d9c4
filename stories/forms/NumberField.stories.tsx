import type { Meta, StoryObj } from '@storybook/react-vite';
import { NumberField } from 'rolewind';
import { fn } from 'storybook/test';

const meta: Meta<typeof NumberField> = {
  title: 'Forms/NumberField',
  component: NumberField,
  decorators: [
    (Story) => (
      <div className="max-w-sm">
        <Story />
      </div>
    ),
  ],
};
export default meta;

type Story = StoryObj<typeof NumberField>;

export const Default: Story = {
  args: { 'aria-label': 'Seats', defaultValue: 4, min: 1, max: 20, onValueChange: fn() },
};

export const Currency: Story = {
  args: {
    'aria-label': 'Budget',
    defaultValue: 1250,
    step: 50,
    locale: 'de-DE',
    format: { style: 'currency', currency: 'EUR' },
  },
};
