import type { Meta, StoryObj } from '@storybook/react-vite';
import { Command } from 'rolewind';
import { fn } from 'storybook/test';
import { Person, Plus } from '../support/icons';

const meta: Meta<typeof Command> = { title: 'Overlays/Command', component: Command };
export default meta;

type Story = StoryObj<typeof Command>;

export const InADialog: Story = {
  args: {
    shortcut: 'mod+j',
    trigger: 'Search',
    options: [
      { value: 'New project', group: 'Actions', icon: <Plus />, keywords: ['create'], shortcut: 'mod+n' },
      { value: 'Members', group: 'Pages', icon: <Person /> },
    ],
    onOptionSelect: fn(),
  },
};

export const Inline: Story = {
  args: {
    className: 'max-w-md',
    options: ['Rename', 'Duplicate', { value: 'Delete', role: 'danger', description: 'This cannot be undone' }],
    onOptionSelect: fn(),
  },
};
