import type { Meta, StoryObj } from '@storybook/react-vite';
import { Field, PinInput } from 'rolewind';
import { fn } from 'storybook/test';

const meta: Meta<typeof PinInput> = { title: 'Forms/PinInput', component: PinInput };
export default meta;

type Story = StoryObj<typeof PinInput>;

export const Default: Story = {
  args: { name: 'code', length: 6, onComplete: fn() },
  render: (args) => (
    <Field label="Code" className="max-w-sm">
      <PinInput {...args} />
    </Field>
  ),
};
