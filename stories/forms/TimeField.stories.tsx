import type { Meta, StoryObj } from '@storybook/react-vite';
import { Field, TimeField } from 'rolewind';
import { fn } from 'storybook/test';

const meta: Meta<typeof TimeField> = { title: 'Forms/TimeField', component: TimeField };
export default meta;

type Story = StoryObj<typeof TimeField>;

export const Default: Story = {
  args: { defaultValue: '09:30', onValueChange: fn() },
  render: (args) => (
    <Field label="Opens at" className="max-w-sm">
      <TimeField {...args} />
    </Field>
  ),
};
