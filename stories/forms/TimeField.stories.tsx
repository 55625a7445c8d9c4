import type { Meta, StoryObj } from '@storybook/react-vite';
import { useState } from 'react';
import { Field, TimeField } from 'rolewind';
import { fn } from 'storybook/test';

const meta: Meta<typeof TimeField> = { title: 'Forms/TimeField', component: TimeField };
export default meta;

type Story = StoryObj<typeof TimeField>;

/** A time of day. The value is `HH:MM`, whatever clock is shown. */
export const Default: Story = {
  args: { name: 'opens', defaultValue: '09:30', onValueChange: fn() },
  render: (args) => (
    <Field label="Opens at" className="max-w-sm">
      <TimeField {...args} />
    </Field>
  ),
};

/** `locale` chooses the clock of 12 or 24 hours. */
export const ClocksAndSeconds: Story = {
  render: () => (
    <div className="grid max-w-sm gap-4">
      <Field label="New York">
        <TimeField locale="en-US" defaultValue="14:30" />
      </Field>
      <Field label="Berlin">
        <TimeField locale="de-DE" seconds defaultValue="20:30:15" />
      </Field>
    </div>
  ),
};

/** The `Field` around it marks it as invalid or disabled. */
export const States: Story = {
  render: () => (
    <div className="grid max-w-sm gap-4">
      <Field label="Pick-up" error="Choose a time.">
        <TimeField />
      </Field>
      <Field label="Backup" disabled>
        <TimeField defaultValue="02:00" />
      </Field>
    </div>
  ),
};

/** The first time is the `min` of the second. */
export const OpeningHours: Story = {
  render: function Render() {
    const [from, setFrom] = useState<string | null>('09:00');
    return (
      <div className="grid max-w-sm grid-cols-2 gap-4">
        <Field label="From">
          <TimeField locale="en-GB" value={from} onValueChange={setFrom} />
        </Field>
        <Field label="To">
          <TimeField locale="en-GB" min={from ?? undefined} defaultValue="17:30" />
        </Field>
      </div>
    );
  },
};
