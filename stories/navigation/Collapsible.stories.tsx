import type { Meta, StoryObj } from '@storybook/react-vite';
import { Collapsible } from 'rolewind';

const meta: Meta<typeof Collapsible> = { title: 'Navigation/Collapsible', component: Collapsible };
export default meta;

type Story = StoryObj<typeof Collapsible>;

export const Default: Story = { args: { label: 'Delivery times', children: 'Orders leave within two working days.' } };
