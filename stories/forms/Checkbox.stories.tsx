import type { Meta, StoryObj } from '@storybook/react-vite';
import { Checkbox } from 'rolewind';
import { fn } from 'storybook/test';

const meta: Meta<typeof Checkbox> = { title: 'Forms/Checkbox', component: Checkbox };
export default meta;

type Story = StoryObj<typeof Checkbox>;

export const Default: Story = {
  args: { label: 'Email me a summary', description: 'Once a week, on Monday.', onCheckedChange: fn() },
};

export const States: Story = {
  render: (args) => (
    <div className="grid gap-2">
      <Checkbox {...args} label="Checked" defaultChecked />
      <Checkbox {...args} label="Mixed" indeterminate />
      <Checkbox {...args} label="Invalid" aria-invalid />
      <Checkbox {...args} label="Disabled" defaultChecked disabled />
    </div>
  ),
};
