import type { Meta, StoryObj } from '@storybook/react-vite';
import { useState } from 'react';
import { DateTimePicker, Field, Select } from 'rolewind';
import { fn } from 'storybook/test';

const meta: Meta<typeof DateTimePicker> = { title: 'Forms/DateTimePicker', component: DateTimePicker };
export default meta;

type Story = StoryObj<typeof DateTimePicker>;

/** The start of a meeting, on Tokyo's clock. The form gets an ISO instant. */
export const Default: Story = {
  args: { name: 'start', timeZone: 'Asia/Tokyo', defaultValue: '2026-03-03T23:30:00Z', onValueChange: fn() },
  render: (args) => (
    <Field label="Starts" className="max-w-sm">
      <DateTimePicker {...args} />
    </Field>
  ),
};

/** Another zone shows the same instant on its own clock. */
export const TimeZones: Story = {
  render: function Render() {
    const [zone, setZone] = useState('Europe/Berlin');
    const [start, setStart] = useState<string | null>('2026-06-15T14:00:00Z');
    return (
      <div className="grid max-w-sm gap-4">
        <Field label="Time zone">
          <Select
            options={['Europe/Berlin', 'America/Chicago', 'Asia/Kathmandu']}
            value={zone}
            onValueChange={setZone}
          />
        </Field>
        <Field label="Launch" description={start}>
          <DateTimePicker timeZone={zone} value={start} onValueChange={setStart} />
        </Field>
      </div>
    );
  },
};

/** A time that occurs twice can be chosen either way, and one that is skipped is an error. */
export const ClockChanges: Story = {
  render: () => (
    <div className="grid max-w-sm gap-4">
      <Field label="Autumn backup">
        <DateTimePicker timeZone="America/New_York" defaultValue="2026-11-01T06:30:00Z" />
      </Field>
      <Field label="Spring backup" description="Try 2:30.">
        <DateTimePicker timeZone="America/New_York" defaultValue="2026-03-08T06:30:00Z" />
      </Field>
    </div>
  ),
};

/** The limits are instants, so they can fall inside a day. */
export const Limits: Story = {
  render: () => (
    <Field label="Pick-up" description="From 2 March, 9:00, to 6 March, 17:00." className="max-w-sm">
      <DateTimePicker
        timeZone="Europe/London"
        locale="en-GB"
        min="2026-03-02T09:00:00Z"
        max="2026-03-06T17:00:00Z"
        defaultMonth="2026-03-01"
      />
    </Field>
  ),
};

/** With no `timeZone`, it is on the reader's clock. */
export const States: Story = {
  render: () => (
    <div className="grid max-w-sm gap-4">
      <Field label="Reminder" error="Choose when to be reminded." required>
        <DateTimePicker />
      </Field>
      <Field label="Received">
        <DateTimePicker readOnly seconds defaultValue="2026-03-03T09:41:27Z" />
      </Field>
      <Field label="Closes" disabled>
        <DateTimePicker defaultValue="2026-03-31T16:00:00Z" />
      </Field>
    </div>
  ),
};
