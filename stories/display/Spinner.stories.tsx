import type { Meta, StoryObj } from '@storybook/react-vite';
import { Spinner } from 'rolewind';
import { SIZES } from '../support/data';

const meta: Meta<typeof Spinner> = { title: 'Display/Spinner', component: Spinner };
export default meta;

type Story = StoryObj<typeof Spinner>;

export const Sizes: Story = {
  args: { role: 'action' },
  render: (args) => (
    <div className="flex items-center gap-4">
      {SIZES.map((size) => (
        <Spinner key={size} {...args} size={size} />
      ))}
    </div>
  ),
};
