import type { Meta, StoryObj } from '@storybook/react-vite';
import { Field, PasswordInput } from 'rolewind';

const meta: Meta<typeof PasswordInput> = { title: 'Forms/PasswordInput', component: PasswordInput };
export default meta;

type Story = StoryObj<typeof PasswordInput>;

export const Default: Story = {
  args: { name: 'password' },
  render: (args) => (
    <Field label="Password" className="max-w-sm">
      <PasswordInput {...args} />
    </Field>
  ),
};
