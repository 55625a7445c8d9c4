import type { Meta, StoryObj } from '@storybook/react-vite';
import { Sidebar, SidebarGroup, SidebarItem } from 'rolewind';
import { Person, Sun } from '../support/icons';

const meta: Meta<typeof Sidebar> = {
  title: 'Navigation/Sidebar',
  component: Sidebar,
  subcomponents: { SidebarItem, SidebarGroup },
};
export default meta;

type Story = StoryObj<typeof Sidebar>;

export const FromParts: Story = {
  render: (args) => (
    <Sidebar {...args} className="max-w-64">
      <SidebarItem href="#overview" icon={<Sun />}>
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
