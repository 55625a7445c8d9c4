import type { Meta, StoryObj } from '@storybook/react-vite';
import { Link, Text } from 'rolewind';

const meta: Meta<typeof Link> = { title: 'Navigation/Link', component: Link };
export default meta;

type Story = StoryObj<typeof Link>;

/** In a sentence, the underline tells it from the text. */
export const InText: Story = {
  args: { href: '#terms', children: 'terms of service' },
  render: (args) => (
    <Text>
      By signing up, you accept the <Link {...args} />.
    </Text>
  ),
};

/** Use `plain` where the place shows that it is a link, as in a footer. */
export const VariantsAndRoles: Story = {
  render: () => (
    <div className="flex flex-wrap gap-4">
      <Link href="#pricing">Pricing</Link>
      <Link href="#status" variant="plain">
        Status
      </Link>
      <Link href="#privacy" role="neutral">
        Privacy
      </Link>
      <Link href="#report" role="danger">
        Report abuse
      </Link>
    </div>
  ),
};

/** Native props reach the `a`. Say that a new tab opens. */
export const InANewTab: Story = {
  args: { href: 'https://example.com', target: '_blank', rel: 'noreferrer', children: 'Status page (opens a new tab)' },
};

/** Pass your router's link as `render`, where this has an `a`. */
export const WithARouter: Story = {
  render: () => <Link render={<a href="#orders" />}>All orders</Link>,
};
