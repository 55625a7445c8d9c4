import type { Meta, StoryObj } from '@storybook/react-vite';
import {
  Card,
  Dropdown,
  DropdownCheckboxItem,
  DropdownContent,
  DropdownGroup,
  DropdownItem,
  DropdownLabel,
  DropdownRadioGroup,
  DropdownRadioItem,
  DropdownSeparator,
  DropdownSubmenu,
  DropdownSubmenuTrigger,
  DropdownTrigger,
} from 'rolewind';
import { fn } from 'storybook/test';
import { ChevronDown, Dots, Person, Star, Trash } from '../support/icons';

const meta: Meta<typeof Dropdown> = {
  title: 'Actions/Dropdown',
  component: Dropdown,
  subcomponents: {
    DropdownTrigger,
    DropdownContent,
    DropdownItem,
    DropdownCheckboxItem,
    DropdownRadioGroup,
    DropdownRadioItem,
    DropdownGroup,
    DropdownLabel,
    DropdownSeparator,
    DropdownSubmenu,
    DropdownSubmenuTrigger,
  },
};
export default meta;

type Story = StoryObj<typeof Dropdown>;

/** The actions of a record. `onOptionSelect` gets the value that was chosen. */
export const Default: Story = {
  args: {
    label: 'Options',
    variant: 'outline',
    options: ['Edit', 'Duplicate', { value: 'Archive', disabled: true }, { value: 'Delete', role: 'danger' }],
    onOptionSelect: fn(),
  },
};

/** Its button takes the props of `Button`. */
export const VariantsAndStates: Story = {
  render: () => (
    <div className="flex flex-wrap items-center gap-2">
      <Dropdown label="Create" role="action" variant="solid" options={['Invoice', 'Quote']} />
      <Dropdown label="Export" size="sm" options={['CSV', 'PDF']} />
      <Dropdown label="Move" disabled options={['Archive']} />
    </div>
  ),
};

/** An icon alone needs an `aria-label` that says which row it is for. */
export const RowActions: Story = {
  render: () => (
    <Card size="sm" className="max-w-sm flex-row items-center justify-between">
      Invoice 204
      <Dropdown
        variant="ghost"
        size="sm"
        align="end"
        icon={<Dots />}
        aria-label="Actions for invoice 204"
        options={[
          { value: 'Star', icon: <Star /> },
          { value: 'Delete', icon: <Trash />, role: 'danger' },
        ]}
        onOptionSelect={(action) => console.log(action)}
      />
    </Card>
  ),
};

/** Children are more items, and `render` makes one a link. */
export const AccountMenu: Story = {
  render: () => (
    <Dropdown label="Account" icon={<Person />} variant="ghost">
      <DropdownItem render={<a href="#profile" />}>Profile</DropdownItem>
      <DropdownItem render={<a href="#billing" />}>Billing</DropdownItem>
      <DropdownSeparator />
      <DropdownItem onClick={() => console.log('Signed out')}>Sign out</DropdownItem>
    </Dropdown>
  ),
};

/** Use the parts for groups, ticks, radios and submenus. */
export const FromParts: Story = {
  render: (args) => (
    <Dropdown {...args}>
      <DropdownTrigger variant="outline" endIcon={<ChevronDown />}>
        View
      </DropdownTrigger>
      <DropdownContent>
        <DropdownGroup>
          <DropdownLabel>Show</DropdownLabel>
          <DropdownCheckboxItem defaultChecked>Toolbar</DropdownCheckboxItem>
          <DropdownCheckboxItem>Status bar</DropdownCheckboxItem>
        </DropdownGroup>
        <DropdownSeparator />
        <DropdownRadioGroup defaultValue="name">
          <DropdownLabel>Sort by</DropdownLabel>
          <DropdownRadioItem value="name">Name</DropdownRadioItem>
          <DropdownRadioItem value="date">Date</DropdownRadioItem>
        </DropdownRadioGroup>
        <DropdownSeparator />
        <DropdownSubmenu>
          <DropdownSubmenuTrigger>Export</DropdownSubmenuTrigger>
          <DropdownContent>
            <DropdownItem>As CSV</DropdownItem>
            <DropdownItem>As PDF</DropdownItem>
          </DropdownContent>
        </DropdownSubmenu>
      </DropdownContent>
    </Dropdown>
  ),
};

export const Open: Story = { ...FromParts, tags: ['!autodocs'], args: { defaultOpen: true } };
