import type { Meta, StoryObj } from '@storybook/react-vite';
import { useState } from 'react';
import { Field, PinInput } from 'rolewind';
import { fn } from 'storybook/test';

const meta: Meta<typeof PinInput> = { title: 'Forms/PinInput', component: PinInput };
export default meta;

type Story = StoryObj<typeof PinInput>;

/** A one-time code, which can be typed, pasted or filled in by a phone. */
export const Default: Story = {
  args: { name: 'code', length: 6, onComplete: fn() },
  render: (args) => (
    <Field label="Code" description="We sent six digits to your phone." className="max-w-sm">
      <PinInput {...args} />
    </Field>
  ),
};

/** `mask` hides a PIN, and `type` lets letters in. */
export const MaskedOrWithLetters: Story = {
  render: () => (
    <div className="grid gap-4">
      <Field label="PIN">
        <PinInput length={4} mask defaultValue="12" />
      </Field>
      <Field label="Voucher">
        <PinInput length={5} size="sm" type="alphanumeric" defaultValue="K7Q" />
      </Field>
    </div>
  ),
};

/** For the time in which a code is checked. */
export const Disabled: Story = {
  render: () => (
    <Field label="Code" disabled>
      <PinInput length={4} defaultValue="2048" />
    </Field>
  ),
};

/** `onComplete` runs whenever all boxes are filled, also after a correction. */
export const CheckWhenComplete: Story = {
  render: function Render() {
    const [error, setError] = useState<string>();
    return (
      <Field label="Code" description="The right one is 1234." error={error}>
        <PinInput length={4} onComplete={(code) => setError(code === '1234' ? undefined : 'That code is wrong.')} />
      </Field>
    );
  },
};
