import type { Meta, StoryObj } from '@storybook/react-vite';
import { Progress } from 'rolewind';

const meta: Meta<typeof Progress> = {
  title: 'Display/Progress',
  component: Progress,
  decorators: [
    (Story) => (
      <div className="max-w-sm">
        <Story />
      </div>
    ),
  ],
};
export default meta;

type Story = StoryObj<typeof Progress>;

export const Default: Story = { args: { label: 'Uploading', value: 64, showValue: true } };

export const Unknown: Story = { args: { label: 'Preparing' } };
