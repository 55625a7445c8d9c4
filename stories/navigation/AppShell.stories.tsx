import type { Meta, StoryObj } from '@storybook/react-vite';
import { AppShell, Heading, ModeToggle, Sidebar } from 'rolewind';
import { Check, Person, Sun } from '../support/icons';

const meta: Meta<typeof AppShell> = {
  title: 'Navigation/AppShell',
  component: AppShell,
  parameters: { docs: { story: { inline: false, height: '24rem' } } },
};
export default meta;

type Story = StoryObj<typeof AppShell>;

/** Below the `md` breakpoint, the sidebar is a drawer. */
export const Default: Story = {
  render: (args) => (
    <AppShell
      {...args}
      header={<ModeToggle className="ms-auto" />}
      sidebar={
        <Sidebar
          header="Harbour"
          currentHref="#orders"
          items={[
            { label: 'Overview', href: '#overview', icon: <Sun /> },
            {
              group: 'Sales',
              items: [
                { label: 'Orders', href: '#orders', icon: <Check />, badge: 12 },
                {
                  label: 'Customers',
                  icon: <Person />,
                  items: [
                    { label: 'Shops', href: '#shops' },
                    { label: 'Trade', href: '#trade' },
                  ],
                },
              ],
            },
          ]}
        />
      }
    >
      <Heading as="h1">Orders</Heading>
    </AppShell>
  ),
};
