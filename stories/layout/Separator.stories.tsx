import type { Meta, StoryObj } from '@storybook/react-vite';
import { Separator, Text } from 'rolewind';

const meta: Meta<typeof Separator> = { title: 'Layout/Separator', component: Separator };
export default meta;

type Story = StoryObj<typeof Separator>;

/** A line between the items of an order and its total. */
export const Default: Story = {
  render: (args) => (
    <div className="grid max-w-sm gap-3 text-sm">
      <div className="flex justify-between">
        Team plan <span>€48.00</span>
      </div>
      <div className="flex justify-between">
        Tax <span>€9.12</span>
      </div>
      <Separator {...args} />
      <div className="flex justify-between font-medium">
        Total <span>€57.12</span>
      </div>
    </div>
  ),
};

/** In a row, make it `vertical`. */
export const BothWays: Story = {
  render: () => (
    <div className="grid max-w-sm gap-3 text-sm">
      Settings
      <Separator />
      <div className="flex gap-3">
        Profile
        <Separator orientation="vertical" />
        Billing
      </div>
    </div>
  ),
};

/** `role="none"` hides a line that only decorates from screen readers. */
export const WithAWord: Story = {
  render: () => (
    <div className="flex max-w-sm items-center gap-3">
      <Separator role="none" className="flex-1" />
      <Text size="sm" variant="muted">
        or
      </Text>
      <Separator role="none" className="flex-1" />
    </div>
  ),
};
