import type { Meta, StoryObj } from '@storybook/react-vite';
import { Separator } from 'rolewind';

const meta: Meta<typeof Separator> = { title: 'Layout/Separator', component: Separator };
export default meta;

type Story = StoryObj<typeof Separator>;

export const BothWays: Story = {
  render: (args) => (
    <div className="grid max-w-sm gap-3 text-sm">
      Settings
      <Separator {...args} />
      <div className="flex gap-3">
        Profile
        <Separator {...args} orientation="vertical" />
        Billing
      </div>
    </div>
  ),
};
