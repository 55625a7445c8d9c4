import type { Meta, StoryObj } from '@storybook/react-vite';
import { useState } from 'react';
import { Badge, Tabs, TabsList, TabsPanel, TabsTrigger, Textarea } from 'rolewind';
import { SIZES } from '../support/data';

const meta: Meta<typeof Tabs> = {
  title: 'Navigation/Tabs',
  component: Tabs,
  subcomponents: { TabsList, TabsTrigger, TabsPanel },
};
export default meta;

type Story = StoryObj<typeof Tabs>;

/** The views of one project. A tab can be disabled. */
export const Default: Story = {
  args: {
    'aria-label': 'Project',
    items: [
      { value: 'Overview', content: 'Twelve builds this week.' },
      { value: 'Builds', content: 'The last one passed.' },
      { value: 'Settings', content: 'Nothing to change.' },
      { value: 'Billing', disabled: true },
    ],
  },
};

/** For a settings page with many sections. */
export const Vertical: Story = { args: { ...Default.args, orientation: 'vertical' } };

/** Each size has the height of a control of that size. */
export const Sizes: Story = {
  render: () => (
    <div className="grid gap-3">
      {SIZES.map((size) => (
        <Tabs key={size} size={size} aria-label="Orders" items={[{ value: 'Open' }, { value: 'Shipped' }]} />
      ))}
    </div>
  ),
};

/** `keepMounted` keeps a hidden panel's state. `value` lets you change the tab yourself. */
export const KeepWhatWasTyped: Story = {
  render: function Render() {
    const [tab, setTab] = useState('Write');
    const [comment, setComment] = useState('Looks good.');
    return (
      <Tabs
        aria-label="Comment"
        className="max-w-md"
        keepMounted
        value={tab}
        onValueChange={setTab}
        items={[
          {
            value: 'Write',
            content: (
              <Textarea
                aria-label="Comment"
                defaultValue="Looks good."
                onChange={({ target }) => setComment(target.value)}
              />
            ),
          },
          { value: 'Preview', content: comment },
        ]}
      />
    );
  },
};

/** Use the parts for a count in a tab, or a layout of your own. */
export const FromParts: Story = {
  render: () => (
    <Tabs defaultValue="builds">
      <TabsList aria-label="Project">
        <TabsTrigger value="builds">
          Builds <Badge size="sm">12</Badge>
        </TabsTrigger>
        <TabsTrigger value="logs">Logs</TabsTrigger>
      </TabsList>
      <TabsPanel value="builds">All builds pass.</TabsPanel>
      <TabsPanel value="logs">There are no logs.</TabsPanel>
    </Tabs>
  ),
};
