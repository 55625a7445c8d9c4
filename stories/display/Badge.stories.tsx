import type { Meta, StoryObj } from '@storybook/react-vite';
import { Badge, themeRoles, useTheme } from 'rolewind';

const meta: Meta<typeof Badge> = { title: 'Display/Badge', component: Badge };
export default meta;

type Story = StoryObj<typeof Badge>;

export const Default: Story = { args: { role: 'success', children: 'Live' } };

export const Roles: Story = {
  render: function Render(args) {
    const roles = themeRoles(useTheme());
    return (
      <div className="grid gap-3">
        {(['soft', 'solid', 'outline'] as const).map((variant) => (
          <div key={variant} className="flex flex-wrap gap-2">
            {roles.map((role) => (
              <Badge key={role} {...args} role={role} variant={variant}>
                {role}
              </Badge>
            ))}
          </div>
        ))}
      </div>
    );
  },
};
