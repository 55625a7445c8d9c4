import type { Meta, StoryObj } from '@storybook/react-vite';
import { useState } from 'react';
import { Calendar, Text } from 'rolewind';
import { fn } from 'storybook/test';

const meta: Meta<typeof Calendar> = { title: 'Forms/Calendar', component: Calendar };
export default meta;

type Story = StoryObj<typeof Calendar>;

/** Choose a day in the page. For a field with a popup, use `DatePicker`. */
export const Default: Story = { args: { defaultValue: '2026-03-12', onValueChange: fn() } };

/** With `range`, the value is `{ from, to }`. */
export const Range: Story = {
  args: { range: true, months: 2, defaultValue: { from: '2026-03-24', to: '2026-04-03' } },
};

/** Rule days out with `min`, `max` and `isDayDisabled`. */
export const BookADay: Story = {
  render: function Render() {
    const [day, setDay] = useState<string | null>(null);
    return (
      <div className="grid justify-items-start gap-2">
        <Calendar
          defaultMonth="2026-03-01"
          min="2026-03-09"
          isDayDisabled={(each) => [0, 6].includes(new Date(each).getUTCDay())}
          value={day}
          onValueChange={setDay}
        />
        <Text size="sm" variant="muted">
          {day ? `Delivery on ${day}` : 'Choose a weekday.'}
        </Text>
      </div>
    );
  },
};

/** `locale` sets the names and the first weekday. `monthSelects` reaches far years quickly. */
export const GermanWithSelects: Story = {
  args: { locale: 'de-DE', monthSelects: true, defaultValue: '2026-03-12', min: '2020-01-01', max: '2026-03-25' },
};
