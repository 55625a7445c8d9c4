import type { Meta, StoryObj } from '@storybook/react-vite';
import { Field, Slider } from 'rolewind';

const meta: Meta<typeof Slider> = {
  title: 'Forms/Slider',
  component: Slider,
  decorators: [
    (Story) => (
      <div className="max-w-sm">
        <Story />
      </div>
    ),
  ],
};
export default meta;

type Story = StoryObj<typeof Slider>;

export const Default: Story = {
  args: { size: 'md', role: 'action' },
  render: (args) => (
    <Field label="Volume">
      <Slider size={args.size} role={args.role} defaultValue={60} showValue />
    </Field>
  ),
};

export const Range: Story = {
  args: { size: 'md', role: 'action' },
  render: (args) => (
    <Field label="Price">
      <Slider size={args.size} role={args.role} defaultValue={[20, 70]} showValue />
    </Field>
  ),
};
