import type { Meta, StoryObj } from '@storybook/react-vite';
import { useState } from 'react';
import { Code, Collapsible, Field, Input } from 'rolewind';

const meta: Meta<typeof Collapsible> = { title: 'Navigation/Collapsible', component: Collapsible };
export default meta;

type Story = StoryObj<typeof Collapsible>;

/** Keep rare options out of the way. Hidden fields are still in the form's data. */
export const Default: Story = {
  args: { label: 'Advanced options', className: 'max-w-sm' },
  render: (args) => (
    <Collapsible {...args}>
      <Field label="Build command">
        <Input name="command" defaultValue="npm run build" />
      </Field>
    </Collapsible>
  ),
};

/** It can start open, or be disabled. */
export const States: Story = {
  render: () => (
    <div className="grid gap-3">
      <Collapsible label="Delivery times" defaultOpen>
        Orders leave within two working days.
      </Collapsible>
      <Collapsible label="Tracking" disabled>
        There is no parcel yet.
      </Collapsible>
    </div>
  ),
};

/** Control `open` to change the label with it. */
export const ShowMore: Story = {
  render: function Render() {
    const [isOpen, setOpen] = useState(false);
    return (
      <Collapsible label={isOpen ? 'Hide the log' : 'Show the log'} open={isOpen} onOpenChange={setOpen}>
        <Code block>{'Installed 214 packages\nBuilt in 41 s'}</Code>
      </Collapsible>
    );
  },
};
