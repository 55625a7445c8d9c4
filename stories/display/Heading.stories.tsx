import type { Meta, StoryObj } from '@storybook/react-vite';
import { Button, Heading, Text } from 'rolewind';

const meta: Meta<typeof Heading> = { title: 'Display/Heading', component: Heading };
export default meta;

type Story = StoryObj<typeof Heading>;

/** The title of a page, with its main action. */
export const PageHeader: Story = {
  args: { size: 'lg', children: 'Orders' },
  render: (args) => (
    <div className="flex flex-wrap items-center justify-between gap-4">
      <div>
        <Heading {...args} />
        <Text size="sm" variant="muted">
          Twelve are waiting.
        </Text>
      </div>
      <Button role="action" variant="solid" title="New order" />
    </div>
  ),
};

/** Five sizes, in the theme's heading font. */
export const Sizes: Story = {
  render: (args) => (
    <div className="grid gap-2">
      {(['xl', 'lg', 'md', 'sm', 'xs'] as const).map((size) => (
        <Heading key={size} {...args} size={size}>
          Monthly report
        </Heading>
      ))}
    </div>
  ),
};

/** Choose `as` for the page's outline, and `size` for the look. */
export const LevelApartFromSize: Story = {
  render: () => (
    <section className="grid gap-1">
      <Heading as="h2" size="sm">
        Billing
      </Heading>
      <Heading as="h3" size="xs" role="danger">
        Close your account
      </Heading>
    </section>
  ),
};
