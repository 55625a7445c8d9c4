import type { Meta, StoryObj } from '@storybook/react-vite';
import { useState } from 'react';
import { Checkbox, Field, Input, Link } from 'rolewind';
import { fn } from 'storybook/test';
import { SIZES } from '../support/data';

const meta: Meta<typeof Checkbox> = { title: 'Forms/Checkbox', component: Checkbox };
export default meta;

type Story = StoryObj<typeof Checkbox>;

/** A choice that is saved with its form. */
export const Default: Story = {
  args: {
    name: 'summary',
    label: 'Email me a summary',
    description: 'Once a week, on Monday.',
    defaultChecked: true,
    onCheckedChange: fn(),
  },
};

/** The label grows with the box. */
export const Sizes: Story = {
  render: () => (
    <div className="flex flex-wrap items-center gap-6">
      {SIZES.map((size) => (
        <Checkbox key={size} size={size} label="Gift wrap" defaultChecked />
      ))}
    </div>
  ),
};

/** `indeterminate` is for a box that stands for several others. */
export const States: Story = {
  render: (args) => (
    <div className="grid gap-2">
      <Checkbox {...args} label="Checked" defaultChecked />
      <Checkbox {...args} label="Mixed" indeterminate />
      <Checkbox {...args} label="Invalid" aria-invalid />
      <Checkbox {...args} label="Disabled" defaultChecked disabled />
    </div>
  ),
};

/** A `Field` around it shows the error. */
export const AcceptTheTerms: Story = {
  render: function Render() {
    const [isAccepted, setAccepted] = useState(false);
    return (
      <Field error={isAccepted ? undefined : 'Accept the terms to go on.'}>
        <Checkbox
          checked={isAccepted}
          onCheckedChange={setAccepted}
          label={
            <>
              I accept the <Link href="#terms">terms</Link>
            </>
          }
        />
      </Field>
    );
  },
};

/** Control it with `checked` and `onCheckedChange`. */
export const RevealMoreFields: Story = {
  render: function Render() {
    const [isGift, setGift] = useState(true);
    return (
      <div className="grid max-w-sm gap-3">
        <Checkbox label="This is a gift" checked={isGift} onCheckedChange={setGift} />
        {isGift && (
          <Field label="Message">
            <Input name="message" />
          </Field>
        )}
      </div>
    );
  },
};
