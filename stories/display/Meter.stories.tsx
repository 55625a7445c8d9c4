import type { Meta, StoryObj } from '@storybook/react-vite';
import { Meter } from 'rolewind';

const meta: Meta<typeof Meter> = { title: 'Display/Meter', component: Meter };
export default meta;

type Story = StoryObj<typeof Meter>;

export const Default: Story = { args: { label: 'Storage', value: 82, warning: 75, danger: 95, className: 'max-w-sm' } };
