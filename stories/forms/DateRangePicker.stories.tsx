import type { Meta, StoryObj } from '@storybook/react-vite';
import { useState } from 'react';
import { type DateRange, DateRangePicker, Field } from 'rolewind';
import { fn } from 'storybook/test';

const meta: Meta<typeof DateRangePicker> = { title: 'Forms/DateRangePicker', component: DateRangePicker };
export default meta;

type Story = StoryObj<typeof DateRangePicker>;

/** The period of a report. The form gets `period.from` and `period.to`. */
export const Default: Story = {
  args: {
    name: 'period',
    defaultValue: { from: '2026-03-09', to: '2026-04-03' },
    presets: [{ label: 'First quarter', value: { from: '2026-01-01', to: '2026-03-31' } }],
    onValueChange: fn(),
  },
  render: (args) => (
    <Field label="Period" className="max-w-sm">
      <DateRangePicker {...args} />
    </Field>
  ),
};

/** The `Field` around it marks it as invalid or disabled. */
export const States: Story = {
  render: () => (
    <div className="grid max-w-sm gap-4">
      <Field label="Leave" error="Choose both days.">
        <DateRangePicker />
      </Field>
      <Field label="Trial" disabled>
        <DateRangePicker defaultValue={{ from: '2026-01-05', to: '2026-01-19' }} />
      </Field>
    </div>
  ),
};

/** A preset that is a function is called as the calendar opens. */
export const PresetsFromToday: Story = {
  render: function Render() {
    const daysAgo = (count: number) => {
      const day = new Date();
      day.setDate(day.getDate() - count);
      return day.toLocaleDateString('sv');
    };
    return (
      <Field label="Show" className="max-w-sm">
        <DateRangePicker
          size="sm"
          presets={[7, 30, 90].map((days) => ({
            label: `Last ${days} days`,
            value: () => ({ from: daysAgo(days - 1), to: daysAgo(0) }),
          }))}
        />
      </Field>
    );
  },
};

/** A range cannot hold a day that is ruled out. */
export const BookAStay: Story = {
  render: function Render() {
    const [stay, setStay] = useState<DateRange | null>({ from: '2026-03-09', to: '2026-03-12' });
    const nights = stay && (Date.parse(stay.to) - Date.parse(stay.from)) / 86_400_000;
    return (
      <Field label="Stay" description={stay ? `Nights: ${nights}` : 'We are full on 20 March.'} className="max-w-sm">
        <DateRangePicker
          months={1}
          isDayDisabled={(day) => day === '2026-03-20'}
          value={stay}
          onValueChange={setStay}
        />
      </Field>
    );
  },
};
