import type { Meta, StoryObj } from '@storybook/react-vite';
import { Text, themeRoles, useTheme } from 'rolewind';

const meta: Meta<typeof Text> = { title: 'Display/Text', component: Text };
export default meta;

type Story = StoryObj<typeof Text>;

export const Default: Story = { args: { children: 'Every colour here is chosen for what lies behind it.' } };

export const Muted: Story = { args: { ...Default.args, variant: 'muted', size: 'sm' } };

export const Roles: Story = {
  render: function Render(args) {
    const roles = themeRoles(useTheme());
    return (
      <div>
        {roles.map((role) => (
          <Text key={role} {...args} role={role}>
            {role}
          </Text>
        ))}
      </div>
    );
  },
};
