import type { Meta, StoryObj } from '@storybook/react-vite';
import { Avatar, Dropdown, DropdownContent, DropdownItem, DropdownTrigger, Text } from 'rolewind';
import { LANDSCAPE, SIZES } from '../support/data';

const meta: Meta<typeof Avatar> = { title: 'Display/Avatar', component: Avatar };
export default meta;

type Story = StoryObj<typeof Avatar>;

/** Who did something. With no picture, it shows the initials. */
export const Default: Story = {
  args: { name: 'Help Desk', role: 'action' },
  render: (args) => (
    <div className="flex items-center gap-3">
      <Avatar {...args} />
      <div>
        <Text size="sm" weight="medium">
          Help Desk
        </Text>
        <Text size="sm" variant="muted">
          help@example.com
        </Text>
      </div>
    </div>
  ),
};

/** Three sizes, a solid fill, a picture, and no name. */
export const Sizes: Story = {
  render: () => (
    <div className="flex flex-wrap items-center gap-3">
      {SIZES.map((size) => (
        <Avatar key={size} size={size} role="action" name="Design Team" />
      ))}
      <Avatar role="action" variant="solid" name="Design Team" />
      <Avatar src={LANDSCAPE} name="Ridge" />
      <Avatar />
    </div>
  ),
};

/** The initials show until the picture has loaded, and stay if it fails. */
export const BrokenImage: Story = { args: { src: 'data:image/png;base64,AA==', name: 'Support Desk' } };

/** Put it in a menu's button. */
export const OpenAMenu: Story = {
  render: () => (
    <Dropdown>
      <DropdownTrigger variant="ghost" size="lg">
        <Avatar size="sm" name="Help Desk" aria-hidden />
        Help Desk
      </DropdownTrigger>
      <DropdownContent>
        <DropdownItem>Profile</DropdownItem>
        <DropdownItem>Sign out</DropdownItem>
      </DropdownContent>
    </Dropdown>
  ),
};
