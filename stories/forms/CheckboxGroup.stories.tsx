import type { Meta, StoryObj } from '@storybook/react-vite';
import { CheckboxGroup, Field } from 'rolewind';
import { fn } from 'storybook/test';

const meta: Meta<typeof CheckboxGroup> = { title: 'Forms/CheckboxGroup', component: CheckboxGroup };
export default meta;

type Story = StoryObj<typeof CheckboxGroup>;

export const Default: Story = {
  args: {
    name: 'topics',
    selectAll: 'Everything',
    options: ['Orders', 'Refunds', 'Stock'],
    defaultValue: ['Orders'],
    onValueChange: fn(),
  },
  render: (args) => (
    <Field label="Tell me about" className="max-w-sm">
      <CheckboxGroup {...args} />
    </Field>
  ),
};
