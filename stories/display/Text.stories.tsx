import type { Meta, StoryObj } from '@storybook/react-vite';
import { Text, themeRoles, useTheme } from 'rolewind';

const meta: Meta<typeof Text> = { title: 'Display/Text', component: Text };
export default meta;

type Story = StoryObj<typeof Text>;

/** A line that matters, and a quieter one below it. */
export const Default: Story = {
  args: { weight: 'medium', children: 'Order 1042 has shipped' },
  render: (args) => (
    <div>
      <Text {...args} />
      <Text size="sm" variant="muted">
        It should come on Thursday.
      </Text>
    </div>
  ),
};

/** It inherits whatever you do not set. */
export const SizesAndVariants: Story = {
  render: () => (
    <div className="grid gap-1">
      {(['xl', 'lg', 'md', 'sm', 'xs'] as const).map((size) => (
        <Text key={size} size={size}>
          Twelve orders are waiting.
        </Text>
      ))}
      <Text variant="mono">INV-2026-204</Text>
    </div>
  ),
};

/** Quieter, and still readable on any of the theme's backgrounds. */
export const Muted: Story = { args: { children: 'Saved a minute ago', variant: 'muted', size: 'sm' } };

/** Each role's colour is chosen for what lies behind the text. */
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

/** `truncate` keeps it on one line. */
export const CutALongLine: Story = {
  args: { truncate: true, className: 'max-w-52', children: 'Quarterly report for the northern region, final.pdf' },
};

/** `as` changes the element. */
export const WithinASentence: Story = {
  render: () => (
    <Text>
      You owe{' '}
      <Text as="strong" role="danger" weight="semibold">
        €640
      </Text>{' '}
      since 1 March.
    </Text>
  ),
};
