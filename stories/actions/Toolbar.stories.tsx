import type { Meta, StoryObj } from '@storybook/react-vite';
import { Button, Dropdown, Input, Toggle, ToggleGroup, Toolbar, ToolbarSeparator } from 'rolewind';
import { Plus, Star, Trash } from '../support/icons';

const meta: Meta<typeof Toolbar> = {
  title: 'Actions/Toolbar',
  component: Toolbar,
  subcomponents: { ToolbarSeparator },
};
export default meta;

type Story = StoryObj<typeof Toolbar>;

/** An editor's controls, with one stop for Tab. */
export const Default: Story = {
  render: (args) => (
    <Toolbar {...args} aria-label="Format">
      <ToggleGroup aria-label="Style" multiple options={['Bold', 'Italic']} defaultValue={['Bold']} />
      <ToolbarSeparator />
      <Button icon={<Plus />} title="Insert" />
      <Dropdown label="More" options={['Print', 'Export']} />
    </Toolbar>
  ),
};

/** ↑ and ↓ then move the focus. */
export const Vertical: Story = {
  render: () => (
    <Toolbar aria-label="Tools" orientation="vertical" className="w-fit">
      <Button icon={<Plus />} aria-label="Add" />
      <Toggle icon={<Star />} aria-label="Star" />
      <ToolbarSeparator />
      <Button icon={<Trash />} aria-label="Delete" />
    </Toolbar>
  ),
};

/** Its `size` and `variant` go to the buttons, and each can be disabled. */
export const ActOnASelection: Story = {
  render: () => (
    <Toolbar aria-label="Selected orders" size="sm" variant="outline">
      <Button title="Mark as paid" />
      <Button title="Merge" disabled />
      <ToolbarSeparator />
      <Button role="danger" title="Delete" />
    </Toolbar>
  ),
};

/** A field keeps its own arrows and its own stop for Tab. */
export const WithASearchField: Story = {
  render: () => (
    <Toolbar aria-label="Files">
      <Input type="search" aria-label="Search files" placeholder="Search" className="w-40" />
      <Toggle title="Shared" />
      <Dropdown label="Sort" options={['Name', 'Date']} />
    </Toolbar>
  ),
};
