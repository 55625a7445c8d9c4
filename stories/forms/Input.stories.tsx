import type { Meta, StoryObj } from '@storybook/react-vite';
import { useState } from 'react';
import { Field, Input, Text } from 'rolewind';
import { COUNTRIES, SIZES } from '../support/data';
import { Home, Search } from '../support/icons';

const meta: Meta<typeof Input> = { title: 'Forms/Input', component: Input };
export default meta;

type Story = StoryObj<typeof Input>;

/** One line of text, with its label from a `Field`. */
export const Default: Story = {
  args: { name: 'project', placeholder: 'Atlas' },
  render: (args) => (
    <Field label="Project name" description="You can change it later." className="max-w-sm">
      <Input {...args} />
    </Field>
  ),
};

/** Each size has the height of a `Button` of that size. */
export const Sizes: Story = {
  render: () => (
    <div className="grid max-w-sm gap-3">
      {SIZES.map((size) => (
        <Input key={size} size={size} aria-label="Project name" placeholder="Project name" />
      ))}
    </div>
  ),
};

/** Put an icon, a unit or a button beside the text. */
export const WithSlots: Story = {
  render: () => (
    <Field label="Workspace" className="max-w-sm">
      <Input defaultValue="atlas" icon={<Home />} trailing=".example.com" />
    </Field>
  ),
};

/** A read-only value can still be copied, and is sent with the form. */
export const InvalidAndReadOnly: Story = {
  render: () => (
    <div className="grid max-w-sm gap-4">
      <Field label="Website" error="Start with https://">
        <Input defaultValue="example" />
      </Field>
      <Field label="Project ID">
        <Input readOnly value="prj_204" />
      </Field>
    </div>
  ),
};

/** A disabled value is not sent with the form. */
export const Disabled: Story = {
  args: { 'aria-label': 'Plan', defaultValue: 'Team', disabled: true, className: 'max-w-sm' },
};

/** It is a native input, so `value` and `onChange` work as usual. */
export const SearchAList: Story = {
  render: function Render() {
    const [query, setQuery] = useState('');
    const found = COUNTRIES.filter((name) => name.toLowerCase().includes(query.toLowerCase()));
    return (
      <div className="grid max-w-sm gap-2">
        <Input
          type="search"
          aria-label="Search countries"
          placeholder="Search"
          icon={<Search />}
          value={query}
          onChange={({ target }) => setQuery(target.value)}
        />
        <Text size="sm" variant="muted">
          {found.join(', ') || 'No country has that name.'}
        </Text>
      </div>
    );
  },
};
