import type { Meta, StoryObj } from '@storybook/react-vite';
import { useState } from 'react';
import { Field, Select } from 'rolewind';
import { fn } from 'storybook/test';
import { SIZES } from '../support/data';

const meta: Meta<typeof Select> = { title: 'Forms/Select', component: Select };
export default meta;

type Story = StoryObj<typeof Select>;

/** A member's role. `placeholder` adds an empty first option, and any option can be disabled. */
export const Default: Story = {
  args: {
    name: 'role',
    placeholder: 'Choose a role',
    options: [
      { value: 'viewer', label: 'Viewer' },
      { value: 'editor', label: 'Editor' },
      { value: 'owner', label: 'Owner', disabled: true },
    ],
    onValueChange: fn(),
  },
  render: (args) => (
    <Field label="Role" description="Editors can change orders." className="max-w-sm">
      <Select {...args} />
    </Field>
  ),
};

/** Each size matches an `Input` of that size. */
export const Sizes: Story = {
  render: () => (
    <div className="grid max-w-sm gap-3">
      {SIZES.map((size) => (
        <Select key={size} size={size} aria-label="Sort by" options={['Newest', 'Oldest']} />
      ))}
    </div>
  ),
};

/** The `Field` around it marks it as invalid or disabled. */
export const States: Story = {
  render: () => (
    <div className="grid max-w-sm gap-4">
      <Field label="Terms" error="Choose the terms.">
        <Select placeholder="Choose" options={['30 days', '60 days']} />
      </Field>
      <Field label="Currency" disabled>
        <Select options={['Euro']} />
      </Field>
    </div>
  ),
};

/** Children are native `option` and `optgroup` elements. */
export const Groups: Story = {
  render: (args) => (
    <Field label="Region" className="max-w-sm">
      <Select {...args}>
        <optgroup label="Europe">
          <option>Frankfurt</option>
          <option>Dublin</option>
        </optgroup>
        <optgroup label="Asia">
          <option>Tokyo</option>
        </optgroup>
      </Select>
    </Field>
  ),
};

/** A new `key` empties the second select when the first changes. */
export const OneDependsOnAnother: Story = {
  render: function Render() {
    const cities: Record<string, string[]> = { Japan: ['Osaka', 'Tokyo'], Kenya: ['Mombasa', 'Nairobi'] };
    const [country, setCountry] = useState('Japan');
    return (
      <div className="grid max-w-sm grid-cols-2 gap-4">
        <Field label="Country">
          <Select options={Object.keys(cities)} value={country} onValueChange={setCountry} />
        </Field>
        <Field label="City">
          <Select key={country} placeholder="Choose" options={cities[country]} />
        </Field>
      </div>
    );
  },
};
