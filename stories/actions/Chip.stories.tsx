import type { Meta, StoryObj } from '@storybook/react-vite';
import { Chip } from 'rolewind';
import { fn } from 'storybook/test';

const meta: Meta<typeof Chip> = { title: 'Actions/Chip', component: Chip };
export default meta;

type Story = StoryObj<typeof Chip>;

export const Selectable: Story = { args: { children: 'Paid', defaultSelected: true, onSelectedChange: fn() } };

export const Removable: Story = {
  args: { role: 'action' },
  render: (args) => (
    <Chip {...args} onRemove={fn()}>
      Status: Paid
    </Chip>
  ),
};
