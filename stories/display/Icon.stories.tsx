import type { Meta, StoryObj } from '@storybook/react-vite';
import { Icon } from 'rolewind';
import { Check, InfoCircle, Sun } from '../support/icons';

const meta: Meta<typeof Icon> = { title: 'Display/Icon', component: Icon };
export default meta;

type Story = StoryObj<typeof Icon>;

export const Colours: Story = {
  render: (args) => (
    <div className="flex gap-3">
      <Icon {...args} icon={InfoCircle} color="action" label="Information" />
      <Icon {...args} icon={Check} color="success" label="Done" />
      <Icon {...args} icon={Sun} color="darkorange" />
    </div>
  ),
};
