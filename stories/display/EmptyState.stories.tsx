import type { Meta, StoryObj } from '@storybook/react-vite';
import { Button, EmptyState } from 'rolewind';
import { InfoCircle } from '../support/icons';

const meta: Meta<typeof EmptyState> = { title: 'Display/EmptyState', component: EmptyState };
export default meta;

type Story = StoryObj<typeof EmptyState>;

export const Default: Story = {
  args: {
    icon: <InfoCircle />,
    title: 'No orders yet',
    description: 'They show here as they come in.',
    children: <Button role="action" variant="solid" title="New order" />,
  },
};
