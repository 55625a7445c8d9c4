import type { Meta, StoryObj } from '@storybook/react-vite';
import { Badge, Button, Text, themeRoles, useTheme } from 'rolewind';
import { SIZES } from '../support/data';

const meta: Meta<typeof Badge> = { title: 'Display/Badge', component: Badge };
export default meta;

type Story = StoryObj<typeof Badge>;

/** The status of a record, beside its name. */
export const Default: Story = {
  args: { role: 'success', children: 'Paid' },
  render: (args) => (
    <div className="flex items-center gap-2">
      <Text weight="medium">Invoice 204</Text>
      <Badge {...args} />
    </div>
  ),
};

/** Every role, in each variant. */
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

/** Match the text around it. */
export const Sizes: Story = {
  render: () => (
    <div className="flex items-center gap-2">
      {SIZES.map((size) => (
        <Badge key={size} size={size} role="action">
          New
        </Badge>
      ))}
    </div>
  ),
};

/** Keep the mapping in one place. The word says it too, so colour is never the only sign. */
export const ARoleForEachStatus: Story = {
  render: function Render() {
    const roles = { Paid: 'success', Due: 'warning', Overdue: 'danger', Draft: 'neutral' } as const;
    return (
      <div className="flex flex-wrap gap-2">
        {Object.entries(roles).map(([status, role]) => (
          <Badge key={status} role={role}>
            {status}
          </Badge>
        ))}
      </div>
    );
  },
};

/** In a button, it is read with the label. */
export const ACount: Story = {
  render: () => (
    <Button variant="outline">
      Inbox{' '}
      <Badge size="sm" role="action" variant="solid">
        12
      </Badge>
    </Button>
  ),
};
