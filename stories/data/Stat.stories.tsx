import type { Meta, StoryObj } from '@storybook/react-vite';
import { Stat } from 'rolewind';

const meta: Meta<typeof Stat> = { title: 'Data/Stat', component: Stat };
export default meta;

type Story = StoryObj<typeof Stat>;

export const Default: Story = {
  args: {
    label: 'Revenue',
    value: 48210,
    format: { style: 'currency', currency: 'EUR' },
    change: 0.124,
    description: 'since March',
  },
};
