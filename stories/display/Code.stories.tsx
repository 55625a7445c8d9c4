import type { Meta, StoryObj } from '@storybook/react-vite';
import { Code, Text } from 'rolewind';

const meta: Meta<typeof Code> = { title: 'Display/Code', component: Code };
export default meta;

type Story = StoryObj<typeof Code>;

/** A command that people will copy. */
export const Block: Story = {
  args: { block: true, copyable: true, children: 'npx rolewind init', className: 'max-w-xl' },
};

/** A name within a sentence. */
export const Inline: Story = {
  render: () => (
    <Text>
      Set <Code>API_URL</Code> before you deploy.
    </Text>
  ),
};

/** A block keeps its lines, and scrolls when one is too long. */
export const ShowData: Story = {
  render: () => (
    <Code block className="max-w-xl">
      {JSON.stringify({ event: 'order.paid', url: 'https://example.com/hooks/orders', attempts: 2 }, null, 2)}
    </Code>
  ),
};
