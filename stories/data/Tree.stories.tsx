import type { Meta, StoryObj } from '@storybook/react-vite';
import { useState } from 'react';
import { Button, Text, Tree } from 'rolewind';
import { fn } from 'storybook/test';
import { wait } from '../support/data';
import { Folder } from '../support/icons';

const meta: Meta<typeof Tree> = { title: 'Data/Tree', component: Tree };
export default meta;

type Story = StoryObj<typeof Tree>;

/** Folders and files. The value lists the items that are selected. */
export const Default: Story = {
  args: {
    'aria-label': 'Files',
    className: 'max-w-xs',
    defaultExpanded: ['Design'],
    defaultValue: ['Logo.svg'],
    items: [
      { value: 'Design', icon: <Folder />, children: [{ value: 'Logo.svg' }, { value: 'Poster.pdf' }] },
      { value: 'Invoices', icon: <Folder />, children: [{ value: 'March.pdf' }] },
    ],
    onValueChange: fn(),
  },
};

/** With `multiple`, use Ctrl, ⌘ or Shift. A disabled item can be reached but not selected. */
export const SelectSeveral: Story = {
  render: function Render() {
    const [offices, setOffices] = useState(['Dublin']);
    return (
      <div className="grid max-w-xs gap-2">
        <Tree
          multiple
          aria-label="Offices"
          defaultExpanded={['Europe']}
          value={offices}
          onValueChange={setOffices}
          items={[
            {
              value: 'Europe',
              children: [{ value: 'Dublin' }, { value: 'Frankfurt' }, { value: 'Oslo', disabled: true }],
            },
          ]}
        />
        <Text size="sm" variant="muted">
          Selected: {offices.join(', ')}
        </Text>
      </div>
    );
  },
};

/** `loadChildren` runs when an item with `hasChildren` first opens. */
export const LoadOnDemand: Story = {
  render: () => (
    <Tree
      aria-label="Archive"
      className="max-w-xs"
      items={[
        { value: '2025', hasChildren: true },
        { value: '2026', hasChildren: true },
      ]}
      loadChildren={async ({ value }) => {
        await wait(600);
        return [{ value: `${value}-01.zip` }, { value: `${value}-02.zip` }];
      }}
    />
  ),
};

/** Control `expanded` to open items from outside. */
export const OpenAll: Story = {
  render: function Render() {
    const items = [
      { value: 'Clothes', children: [{ value: 'Coats' }] },
      { value: 'Shoes', children: [{ value: 'Boots' }] },
    ];
    const [expanded, setExpanded] = useState<string[]>([]);
    return (
      <div className="grid max-w-xs gap-2">
        <Button
          size="sm"
          title="Open all"
          className="justify-self-start"
          onClick={() => setExpanded(items.map(({ value }) => value))}
        />
        <Tree aria-label="Categories" items={items} expanded={expanded} onExpandedChange={setExpanded} />
      </div>
    );
  },
};
