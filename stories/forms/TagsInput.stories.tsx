import type { Meta, StoryObj } from '@storybook/react-vite';
import { Field, TagsInput } from 'rolewind';
import { fn } from 'storybook/test';

const meta: Meta<typeof TagsInput> = { title: 'Forms/TagsInput', component: TagsInput };
export default meta;

type Story = StoryObj<typeof TagsInput>;

export const Default: Story = {
  args: { name: 'labels', defaultValue: ['urgent', 'gift'], onValueChange: fn() },
  render: (args) => (
    <Field label="Labels" className="max-w-sm">
      <TagsInput {...args} />
    </Field>
  ),
};
