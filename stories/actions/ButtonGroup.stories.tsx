import type { Meta, StoryObj } from '@storybook/react-vite';
import { Button, ButtonGroup, Dropdown } from 'rolewind';
import { ChevronDown } from '../support/icons';

const meta: Meta<typeof ButtonGroup> = { title: 'Actions/ButtonGroup', component: ButtonGroup };
export default meta;

type Story = StoryObj<typeof ButtonGroup>;

export const Outline: Story = {
  args: { variant: 'outline', 'aria-label': 'History' },
  render: (args) => (
    <ButtonGroup {...args}>
      <Button title="Undo" />
      <Button title="Redo" />
      <Button title="Restore" />
    </ButtonGroup>
  ),
};

export const SplitButton: Story = {
  args: { variant: 'solid', role: 'action' },
  render: (args) => (
    <ButtonGroup {...args}>
      <Button title="Publish" />
      <Dropdown icon={<ChevronDown />} aria-label="More ways to publish" options={['Schedule', 'Save as draft']} />
    </ButtonGroup>
  ),
};
