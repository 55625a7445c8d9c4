import type { Meta, StoryObj } from '@storybook/react-vite';
import { useState } from 'react';
import { Switch } from 'rolewind';
import { fn } from 'storybook/test';
import { SIZES, wait } from '../support/data';

const meta: Meta<typeof Switch> = { title: 'Forms/Switch', component: Switch };
export default meta;

type Story = StoryObj<typeof Switch>;

/** Settings that take effect at once. */
export const Default: Story = {
  args: {
    label: 'Order updates',
    description: 'When an order ships or comes back.',
    defaultChecked: true,
    onCheckedChange: fn(),
  },
  render: (args) => (
    <div className="grid gap-4">
      <Switch {...args} />
      <Switch label="Weekly summary" description="Every Monday morning." />
    </div>
  ),
};

/** Each size, on and off. */
export const Sizes: Story = {
  render: (args) => (
    <div className="grid gap-3">
      {SIZES.map((size) => (
        <div key={size} className="flex gap-6">
          <Switch {...args} size={size} label="On" defaultChecked />
          <Switch {...args} size={size} label="Off" />
        </div>
      ))}
    </div>
  ),
};

/** Say why it cannot be changed. */
export const Disabled: Story = {
  args: { label: 'Two-step sign-in', description: 'Your workspace requires it.', defaultChecked: true, disabled: true },
};

/** Show the new state first, and put it back if the request fails. */
export const SaveAtOnce: Story = {
  render: function Render() {
    const [isPublic, setPublic] = useState(false);
    function save(next: boolean) {
      setPublic(next);
      wait(800).catch(() => setPublic(!next));
    }
    return (
      <Switch
        label="Public page"
        description={isPublic ? 'Anyone can see it.' : 'Only members can see it.'}
        checked={isPublic}
        onCheckedChange={save}
      />
    );
  },
};
