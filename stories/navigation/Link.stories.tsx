import type { Meta, StoryObj } from '@storybook/react-vite';
import { Link, Text } from 'rolewind';

const meta: Meta<typeof Link> = { title: 'Navigation/Link', component: Link };
export default meta;

type Story = StoryObj<typeof Link>;

export const InText: Story = {
  args: { href: '#terms', children: 'terms of service' },
  render: (args) => (
    <Text>
      Read the <Link {...args} /> first.
    </Text>
  ),
};
