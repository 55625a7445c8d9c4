import type { Meta, StoryObj } from '@storybook/react-vite';
import { Heading } from 'rolewind';

const meta: Meta<typeof Heading> = { title: 'Display/Heading', component: Heading };
export default meta;

type Story = StoryObj<typeof Heading>;

export const Sizes: Story = {
  render: (args) => (
    <div className="grid gap-2">
      {(['xl', 'lg', 'md', 'sm', 'xs'] as const).map((size) => (
        <Heading key={size} {...args} size={size}>
          Never unreadable
        </Heading>
      ))}
    </div>
  ),
};
