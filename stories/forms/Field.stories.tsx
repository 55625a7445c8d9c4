import type { Meta, StoryObj } from '@storybook/react-vite';
import { Button, Combobox, DatePicker, Field, Fieldset, Input, NumberField, Select } from 'rolewind';
import { COUNTRIES, SIZES } from '../support/data';

const meta: Meta<typeof Field> = {
  title: 'Forms/Field',
  component: Field,
  subcomponents: { Fieldset },
  decorators: [
    (Story) => (
      <div className="max-w-sm">
        <Story />
      </div>
    ),
  ],
};
export default meta;

type Story = StoryObj<typeof Field>;

export const Default: Story = {
  args: { label: 'Email', description: 'Receipts go here.', required: true },
  render: (args) => (
    <Field {...args}>
      <Input type="email" placeholder="you@example.com" />
    </Field>
  ),
};

export const Invalid: Story = { ...Default, args: { label: 'Email', error: 'Enter an address with an @.' } };

export const InAFieldset: Story = {
  render: () => (
    <Fieldset legend="Delivery" description="We deliver on weekdays.">
      <Field label="Street">
        <Input />
      </Field>
      <Field label="Country">
        <Select options={COUNTRIES} placeholder="Choose one" />
      </Field>
    </Fieldset>
  ),
};

/** Controls of one size share a height and a radius. */
export const OneFamily: Story = {
  render: () => (
    <div className="grid gap-4">
      {SIZES.map((size) => (
        <div key={size} className="grid grid-cols-2 gap-2">
          <Input size={size} aria-label="Name" placeholder="Name" />
          <Select size={size} aria-label="Country" options={COUNTRIES} />
          <NumberField size={size} aria-label="Seats" defaultValue={4} />
          <DatePicker size={size} aria-label="Start" defaultValue="2026-03-12" />
          <Combobox size={size} aria-label="Search" placeholder="Search" options={COUNTRIES} />
          <Button size={size} role="action" variant="solid" title="Save" />
        </div>
      ))}
    </div>
  ),
};
