import type { Meta, StoryObj } from '@storybook/react-vite';
import { Avatar } from 'rolewind';
import { LANDSCAPE, SIZES } from '../support/data';

const meta: Meta<typeof Avatar> = { title: 'Display/Avatar', component: Avatar };
export default meta;

type Story = StoryObj<typeof Avatar>;

export const Sizes: Story = {
  render: (args) => (
    <div className="flex items-center gap-3">
      {SIZES.map((size) => (
        <Avatar key={size} {...args} size={size} role="action" name="Design Team" />
      ))}
      <Avatar {...args} src={LANDSCAPE} name="Ridge" />
      <Avatar {...args} />
    </div>
  ),
};

export const BrokenImage: Story = { args: { src: 'data:image/png;base64,AA==', name: 'Support Desk' } };
