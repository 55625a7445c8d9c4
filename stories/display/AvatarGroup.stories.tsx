import type { Meta, StoryObj } from '@storybook/react-vite';
import { AvatarGroup } from 'rolewind';

const meta: Meta<typeof AvatarGroup> = { title: 'Display/AvatarGroup', component: AvatarGroup };
export default meta;

type Story = StoryObj<typeof AvatarGroup>;

export const Default: Story = {
  args: {
    'aria-label': 'Teams',
    max: 3,
    people: ['North Sales', 'Help Desk', 'Web Team', 'Data', 'Legal'].map((name) => ({ name })),
  },
};
