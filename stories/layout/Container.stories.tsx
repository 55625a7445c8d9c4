import type { Meta, StoryObj } from '@storybook/react-vite';
import { Container } from 'rolewind';

const meta: Meta<typeof Container> = { title: 'Layout/Container', component: Container };
export default meta;

type Story = StoryObj<typeof Container>;

export const Centred: Story = {
  args: {
    background: 'action',
    dimensions: { maxWidth: 'max-w-xl' },
    spacing: { padding: 'p-6' },
    children: 'Centred, and never wider than max-w-xl.',
  },
};
