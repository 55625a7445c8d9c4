import type { Meta, StoryObj } from '@storybook/react-vite';
import { Avatar, AvatarGroup } from 'rolewind';
import { SIZES } from '../support/data';

const meta: Meta<typeof AvatarGroup> = { title: 'Display/AvatarGroup', component: AvatarGroup };
export default meta;

type Story = StoryObj<typeof AvatarGroup>;

/** Who has access. Those beyond `max` are counted. */
export const Default: Story = {
  args: {
    'aria-label': 'Teams',
    max: 3,
    people: ['North Sales', 'Help Desk', 'Web Team', 'Data', 'Legal'].map((name) => ({ name })),
  },
};

/** The group's size goes to each avatar. */
export const Sizes: Story = {
  render: () => (
    <div className="grid gap-3">
      {SIZES.map((size) => (
        <AvatarGroup key={size} size={size} aria-label="Teams" people={[{ name: 'Help Desk' }, { name: 'Web Team' }]} />
      ))}
    </div>
  ),
};

/** Give `total` when you have fetched only the first few. */
export const ACountFromTheServer: Story = {
  args: {
    'aria-label': 'Followers',
    total: 48,
    people: [{ name: 'Help Desk' }, { name: 'Web Team' }, { name: 'Legal' }],
  },
};

/** Children can each have a role or a picture. */
export const FromParts: Story = {
  render: () => (
    <AvatarGroup aria-label="Reviewers">
      <Avatar name="Web Team" role="action" />
      <Avatar name="Legal" role="success" />
      <Avatar name="Data" role="warning" />
    </AvatarGroup>
  ),
};
