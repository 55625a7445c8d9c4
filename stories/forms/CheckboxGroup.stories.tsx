import type { Meta, StoryObj } from '@storybook/react-vite';
import { useState } from 'react';
import { CheckboxGroup, Field } from 'rolewind';
import { fn } from 'storybook/test';

const meta: Meta<typeof CheckboxGroup> = { title: 'Forms/CheckboxGroup', component: CheckboxGroup };
export default meta;

type Story = StoryObj<typeof CheckboxGroup>;

/** Several choices under one label. `selectAll` adds a box that ticks them all. */
export const Default: Story = {
  args: {
    name: 'topics',
    selectAll: 'Everything',
    options: ['Orders', 'Refunds', 'Stock'],
    defaultValue: ['Orders'],
    onValueChange: fn(),
  },
  render: (args) => (
    <Field label="Tell me about" className="max-w-sm">
      <CheckboxGroup {...args} />
    </Field>
  ),
};

/** Short options can share a line. */
export const Horizontal: Story = {
  render: () => (
    <Field label="Open on">
      <CheckboxGroup
        orientation="horizontal"
        size="sm"
        options={['Mon', 'Tue', 'Wed', 'Thu', 'Fri']}
        defaultValue={['Mon', 'Tue']}
      />
    </Field>
  ),
};

/** An option can explain itself, or be disabled. */
export const DescriptionsAndDisabled: Story = {
  render: () => (
    <Field label="Permissions">
      <CheckboxGroup
        defaultValue={['read']}
        options={[
          { value: 'read', label: 'Read', description: 'Everyone can.', disabled: true },
          { value: 'write', label: 'Write', description: 'Create and change orders.' },
        ]}
      />
    </Field>
  ),
};

/** `required` holds the form back. `error` says why. */
export const AtLeastOne: Story = {
  render: function Render() {
    const [channels, setChannels] = useState<string[]>([]);
    return (
      <Field label="Reach me by" required error={channels.length ? undefined : 'Choose at least one.'}>
        <CheckboxGroup options={['Email', 'Phone', 'Post']} value={channels} onValueChange={setChannels} />
      </Field>
    );
  },
};
