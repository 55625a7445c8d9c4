import type { Meta, StoryObj } from '@storybook/react-vite';
import { Command } from 'rolewind';
import { fn } from 'storybook/test';
import { COUNTRIES, wait } from '../support/data';
import { Folder, Person, Plus } from '../support/icons';

const meta: Meta<typeof Command> = { title: 'Overlays/Command', component: Command };
export default meta;

type Story = StoryObj<typeof Command>;

/** With no `trigger`, `shortcut` or `open`, it stands in the page. */
export const Inline: Story = {
  args: {
    className: 'max-w-md',
    options: [
      { value: 'New project', group: 'Actions', icon: <Plus />, keywords: ['create'], shortcut: 'mod+n' },
      { value: 'Members', group: 'Pages', icon: <Person /> },
      { value: 'Files', group: 'Pages', icon: <Folder /> },
    ],
    onOptionSelect: fn(),
  },
};

/** A command can have a description and a role, or be disabled. */
export const OptionStates: Story = {
  args: {
    className: 'max-w-md',
    options: [
      'Rename',
      { value: 'Transfer', description: 'Only the owner can', disabled: true },
      { value: 'Delete', role: 'danger', description: 'This cannot be undone' },
    ],
    onOptionSelect: fn(),
  },
};

/** Open it from anywhere with Ctrl+J or ⌘J. */
export const InADialog: Story = {
  args: {
    shortcut: 'mod+j',
    trigger: 'Search',
    options: [
      { value: 'New project', group: 'Actions', onSelect: () => console.log('New project') },
      { value: 'Members', group: 'Pages', onSelect: () => console.log('Members') },
    ],
  },
};

/** What `loadOptions` finds shows after your own commands. */
export const SearchAServer: Story = {
  render: () => (
    <Command
      className="max-w-md"
      placeholder="Search for an office"
      emptyText="No office has that name"
      options={['Add an office']}
      loadOptions={async (query) => {
        await wait(400);
        return query ? COUNTRIES.filter((name) => name.toLowerCase().includes(query.toLowerCase())) : [];
      }}
    />
  ),
};
