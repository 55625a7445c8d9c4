import type { Meta, StoryObj } from '@storybook/react-vite';
import { DatePicker, Field } from 'rolewind';
import { fn } from 'storybook/test';

const meta: Meta<typeof DatePicker> = { title: 'Forms/DatePicker', component: DatePicker };
export default meta;

type Story = StoryObj<typeof DatePicker>;

/** Type a day or pick it. The form gets `YYYY-MM-DD`. */
export const Default: Story = {
  args: { name: 'due', defaultValue: '2026-03-12', onValueChange: fn() },
  render: (args) => (
    <Field label="Due date" description="We send a reminder the day before." className="max-w-sm">
      <DatePicker {...args} />
    </Field>
  ),
};

/** They change what is shown, and never the value. */
export const LocaleAndFormat: Story = {
  render: () => (
    <Field label="Datum" className="max-w-sm">
      <DatePicker locale="de-DE" format={{ dateStyle: 'long' }} defaultValue="2026-03-12" />
    </Field>
  ),
};

/** The `Field` around it marks it as invalid or disabled. */
export const States: Story = {
  render: () => (
    <div className="grid max-w-sm gap-4">
      <Field label="Start" error="Choose a first day.">
        <DatePicker />
      </Field>
      <Field label="Created" disabled>
        <DatePicker defaultValue="2026-01-05" />
      </Field>
    </div>
  ),
};

/** A day that is ruled out can be neither picked nor typed. */
export const WeekdaysOnly: Story = {
  render: () => (
    <Field label="Delivery" className="max-w-sm">
      <DatePicker
        defaultMonth="2026-03-01"
        min="2026-03-09"
        max="2026-04-30"
        isDayDisabled={(day) => [0, 6].includes(new Date(day).getUTCDay())}
      />
    </Field>
  ),
};

/** `monthSelects` reaches a far year quickly. */
export const DateOfBirth: Story = {
  render: () => (
    <Field label="Date of birth" className="max-w-sm">
      <DatePicker monthSelects defaultMonth="1990-01-01" min="1920-01-01" max="2010-12-31" />
    </Field>
  ),
};

export const Open: Story = {
  tags: ['!autodocs'],
  args: { 'aria-label': 'Start date', className: 'max-w-sm', defaultValue: '2026-03-12', defaultOpen: true },
};
