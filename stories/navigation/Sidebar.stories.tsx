import type { Meta, StoryObj } from '@storybook/react-vite';
import { useState } from 'react';
import { Meter, Sidebar, SidebarGroup, SidebarItem } from 'rolewind';
import { Box, Home, Person } from '../support/icons';

const meta: Meta<typeof Sidebar> = {
  title: 'Navigation/Sidebar',
  component: Sidebar,
  subcomponents: { SidebarItem, SidebarGroup },
};
export default meta;

type Story = StoryObj<typeof Sidebar>;

/** An app's pages, for an `AppShell`. `currentHref` marks the one that is shown. */
export const Default: Story = {
  args: {
    className: 'max-w-64',
    header: 'Harbour',
    currentHref: '#orders',
    items: [
      { label: 'Overview', href: '#overview', icon: <Home /> },
      {
        group: 'Sales',
        items: [
          { label: 'Orders', href: '#orders', icon: <Box />, badge: 12 },
          { label: 'Customers', href: '#customers', icon: <Person /> },
        ],
      },
    ],
  },
};

/** An item with `items` opens and closes. The current page's parent opens by itself. */
export const NestedAndDisabled: Story = {
  args: {
    className: 'max-w-64',
    'aria-label': 'Customers',
    currentHref: '#trade',
    items: [
      {
        label: 'Customers',
        items: [
          { label: 'Shops', href: '#shops' },
          { label: 'Trade', href: '#trade' },
        ],
      },
      { label: 'Reports', href: '#reports', disabled: true },
    ],
  },
};

/** Return your router's link from `renderLink`, and pass its path as `currentHref`. */
export const WithARouter: Story = {
  render: function Render() {
    const [path, setPath] = useState('#inbox');
    return (
      <Sidebar
        aria-label="Mail"
        className="max-w-64"
        currentHref={path}
        items={[
          { label: 'Inbox', href: '#inbox' },
          { label: 'Sent', href: '#sent' },
        ]}
        renderLink={(href) => <a href={href} onClick={() => setPath(href)} />}
        footer={<Meter label="Storage" size="sm" value={42} />}
      />
    );
  },
};

/** Use the parts when an item needs props of its own. */
export const FromParts: Story = {
  render: (args) => (
    <Sidebar {...args} aria-label="Sales" className="max-w-64">
      <SidebarItem href="#overview" icon={<Home />}>
        Overview
      </SidebarItem>
      <SidebarGroup label="Sales">
        <SidebarItem label="Customers" icon={<Person />}>
          <SidebarItem href="#shops" badge={3} current>
            Shops
          </SidebarItem>
        </SidebarItem>
      </SidebarGroup>
    </Sidebar>
  ),
};
