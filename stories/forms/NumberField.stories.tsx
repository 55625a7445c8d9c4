import type { Meta, StoryObj } from '@storybook/react-vite';
import { useState } from 'react';
import { Field, NumberField } from 'rolewind';
import { fn } from 'storybook/test';

const meta: Meta<typeof NumberField> = { title: 'Forms/NumberField', component: NumberField };
export default meta;

type Story = StoryObj<typeof NumberField>;

/** A quantity within limits. */
export const Default: Story = {
  args: { name: 'seats', defaultValue: 4, min: 1, max: 20, step: 1, onValueChange: fn() },
  render: (args) => (
    <Field label="Seats" description="Your plan allows up to 20." className="max-w-sm">
      <NumberField {...args} />
    </Field>
  ),
};

/** `format` and `locale` change what is shown. The value stays a number. */
export const Currency: Story = {
  render: () => (
    <Field label="Budget" className="max-w-sm">
      <NumberField defaultValue={1250} step={50} locale="de-DE" format={{ style: 'currency', currency: 'EUR' }} />
    </Field>
  ),
};

/** The value of 15% is 0.15. */
export const Percent: Story = {
  render: () => (
    <Field label="Discount" className="max-w-sm">
      <NumberField defaultValue={0.15} min={0} max={1} step={0.05} format={{ style: 'percent' }} />
    </Field>
  ),
};

/** The `Field` around it marks it as invalid or disabled. */
export const States: Story = {
  render: () => (
    <div className="grid max-w-sm gap-4">
      <Field label="Quantity" error="Only 3 are in stock.">
        <NumberField defaultValue={5} />
      </Field>
      <Field label="Reserved" disabled>
        <NumberField defaultValue={2} />
      </Field>
    </div>
  ),
};

/** An empty field gives `null`. */
export const WorkOutATotal: Story = {
  render: function Render() {
    const [count, setCount] = useState<number | null>(2);
    return (
      <Field label="Tickets" description={`Total: €${(count ?? 0) * 24}`} className="max-w-sm">
        <NumberField min={0} step={1} value={count} onValueChange={setCount} />
      </Field>
    );
  },
};
