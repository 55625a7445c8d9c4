import type { Meta, StoryObj } from '@storybook/react-vite';
import { SegmentedControl } from 'rolewind';
import { fn } from 'storybook/test';

const meta: Meta<typeof SegmentedControl> = { title: 'Forms/SegmentedControl', component: SegmentedControl };
export default meta;

type Story = StoryObj<typeof SegmentedControl>;

export const Default: Story = {
  args: { 'aria-label': 'Period', options: ['Day', 'Week', 'Month'], defaultValue: 'Week', onValueChange: fn() },
};
