import type { Meta, StoryObj } from '@storybook/react-vite';
import { useState } from 'react';
import { AppShell, Avatar, Breadcrumbs, Heading, Sidebar, Text } from 'rolewind';
import { Box, Home, Person } from '../support/icons';

const meta: Meta<typeof AppShell> = {
  title: 'Navigation/AppShell',
  component: AppShell,
};
export default meta;

type Story = StoryObj<typeof AppShell>;

const PAGES = [
  { label: 'Overview', href: '#overview', icon: <Home /> },
  { label: 'Orders', href: '#orders', icon: <Box />, badge: 12 },
  { label: 'Customers', href: '#customers', icon: <Person /> },
];

/** A shop's back office. Below the `md` breakpoint, the sidebar is a drawer. */
export const Default: Story = {
  render: (args) => (
    <AppShell
      {...args}
      header={
        <>
          <Breadcrumbs items={[{ label: 'Sales', href: '#sales' }, { label: 'Orders' }]} />
          <Avatar name="Help Desk" size="sm" className="ms-auto" />
        </>
      }
      sidebar={<Sidebar header="Harbour" currentHref="#orders" items={PAGES} />}
    >
      <Heading as="h1">Orders</Heading>
      <Text variant="muted">Twelve are waiting to be packed.</Text>
    </AppShell>
  ),
};

/** Only the icons show. `collapsedHeader` takes the place of the name. */
export const Collapsed: Story = {
  render: () => (
    <AppShell
      defaultCollapsed
      sidebar={<Sidebar header="Harbour" collapsedHeader="H" currentHref="#orders" items={PAGES} />}
    >
      <Heading as="h1">Orders</Heading>
    </AppShell>
  ),
};

/** Keep the choice in a cookie, and start from it, so that a server renders the same. */
export const RememberTheSidebar: Story = {
  render: function Render() {
    const [isCollapsed, setCollapsed] = useState(false);
    function remember(next: boolean) {
      setCollapsed(next);
      document.cookie = `collapsed=${next}; path=/; max-age=31536000`;
    }
    return (
      <AppShell
        collapsed={isCollapsed}
        onCollapsedChange={remember}
        sidebar={<Sidebar header="Harbour" currentHref="#overview" items={PAGES} />}
      >
        <Heading as="h1">Overview</Heading>
      </AppShell>
    );
  },
};
