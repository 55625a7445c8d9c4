import type { Meta, StoryObj } from '@storybook/react-vite';
import { Skeleton } from 'rolewind';

const meta: Meta<typeof Skeleton> = {
  title: 'Display/Skeleton',
  component: Skeleton,
  decorators: [
    (Story) => (
      <div className="max-w-sm">
        <Story />
      </div>
    ),
  ],
};
export default meta;

type Story = StoryObj<typeof Skeleton>;

export const Profile: Story = {
  render: (args) => (
    <div className="flex items-center gap-3">
      <Skeleton {...args} variant="circle" />
      <div className="grid flex-1 gap-2">
        <Skeleton {...args} className="w-1/2" />
        <Skeleton {...args} />
      </div>
    </div>
  ),
};
