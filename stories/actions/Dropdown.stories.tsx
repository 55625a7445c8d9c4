import type { Meta, StoryObj } from '@storybook/react-vite';
import {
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
import { ChevronDown } from '../support/icons';

const meta: Meta<typeof Dropdown> = {
  title: 'Actions/Dropdown',
  component: Dropdown,
  subcomponents: { DropdownContent, DropdownItem, DropdownCheckboxItem, DropdownRadioGroup },
};
export default meta;

type Story = StoryObj<typeof Dropdown>;

export const Default: Story = {
  args: {
    label: 'Options',
    options: ['Edit', 'Duplicate', { value: 'Archive', disabled: true }, { value: 'Delete', role: 'danger' }],
    onOptionSelect: fn(),
  },
};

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
