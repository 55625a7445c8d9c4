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
  render: ({ size, role }) => (
    <Field label="Volume">
      <Slider {...{ size, role }} defaultValue={60} showValue />
    </Field>
  ),
};

export const Range: Story = {
  render: ({ size, role }) => (
    <Field label="Price">
      <Slider {...{ size, role }} defaultValue={[20, 70]} showValue />
    </Field>
  ),
};
