import type { Meta, StoryObj } from '@storybook/react-vite';
import { Kbd, Text } from 'rolewind';

const meta: Meta<typeof Kbd> = { title: 'Display/Kbd', component: Kbd };
export default meta;

type Story = StoryObj<typeof Kbd>;

export const Shortcut: Story = {
  render: (args) => (
    <Text size="sm">
      Press <Kbd {...args}>Ctrl</Kbd> <Kbd {...args}>K</Kbd> to search.
    </Text>
  ),
};
