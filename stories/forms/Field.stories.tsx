import type { Meta, StoryObj } from '@storybook/react-vite';
import { useState } from 'react';
import { Button, Combobox, DatePicker, Field, Fieldset, Input, NumberField, Select } from 'rolewind';
import { COUNTRIES, SIZES } from '../support/data';

const meta: Meta<typeof Field> = { title: 'Forms/Field', component: Field, subcomponents: { Fieldset } };
export default meta;

type Story = StoryObj<typeof Field>;

/** A label and help for any control, wired for screen readers. */
export const Default: Story = {
  args: { label: 'Email', description: 'Receipts go here.', required: true, className: 'max-w-sm' },
  render: (args) => (
    <Field {...args}>
      <Input type="email" name="email" placeholder="you@example.com" />
    </Field>
  ),
};

/** While `error` is set, the control is marked as invalid. */
export const Invalid: Story = {
  render: () => (
    <Field label="Email" error="Enter an address with an @." className="max-w-sm">
      <Input type="email" defaultValue="sales.example.com" />
    </Field>
  ),
};

/** It disables the control inside. */
export const Disabled: Story = {
  render: () => (
    <Field label="Plan" description="Only the owner can change it." disabled className="max-w-sm">
      <Input defaultValue="Team" />
    </Field>
  ),
};

/** Read the form's data, and give each error to its field. */
export const CheckOnSubmit: Story = {
  render: function Render() {
    const [error, setError] = useState<string>();
    return (
      <form
        className="grid max-w-sm gap-4"
        onSubmit={(event) => {
          event.preventDefault();
          const name = new FormData(event.currentTarget).get('name');
          setError(name === 'atlas' ? 'That name is taken.' : undefined);
        }}
      >
        <Field label="Project name" error={error} required>
          <Input name="name" defaultValue="atlas" />
        </Field>
        <Button type="submit" role="action" variant="solid" title="Create" className="justify-self-start" />
      </form>
    );
  },
};

/** `Fieldset` names a group of fields, and can disable them all. */
export const InAFieldset: Story = {
  render: () => (
    <Fieldset legend="Delivery" description="We deliver on weekdays." className="max-w-sm">
      <Field label="Street">
        <Input autoComplete="street-address" />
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
    <div className="grid max-w-sm gap-4">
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
