import type { Meta, StoryObj } from '@storybook/react-vite';
import { Button, Dropdown, Toggle, ToggleGroup, Toolbar, ToolbarSeparator } from 'rolewind';
import { Plus } from '../support/icons';

const meta: Meta<typeof Toolbar> = { title: 'Actions/Toolbar', component: Toolbar };
export default meta;

type Story = StoryObj<typeof Toolbar>;

export const Default: Story = {
  render: (args) => (
    <Toolbar {...args} aria-label="Format">
      <Toggle title="Bold" />
      <ToolbarSeparator />
      <ToggleGroup aria-label="Align" options={['Start', 'End']} />
      <Button icon={<Plus />} title="Insert" />
      <Dropdown label="More" options={['Print']} />
    </Toolbar>
  ),
};
