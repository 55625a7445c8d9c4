import type { Meta, StoryObj } from '@storybook/react-vite';
import { Combobox, Field } from 'rolewind';
import { fn } from 'storybook/test';
import { COUNTRIES, wait } from '../support/data';

const meta: Meta<typeof Combobox> = { title: 'Forms/Combobox', component: Combobox };
export default meta;

type Story = StoryObj<typeof Combobox>;

/** Search a list that is too long to scan. */
export const Default: Story = {
  args: { name: 'country', placeholder: 'Search countries', options: COUNTRIES, onValueChange: fn() },
  render: (args) => (
    <Field label="Country" className="max-w-sm">
      <Combobox {...args} />
    </Field>
  ),
};

/** With `multiple`, the value is a list. */
export const Multiple: Story = {
  render: () => (
    <Field label="Ships to" className="max-w-sm">
      <Combobox multiple options={COUNTRIES} defaultValue={['Chile', 'Japan']} />
    </Field>
  ),
};

/** The `Field` around it marks it as invalid or disabled. */
export const States: Story = {
  render: () => (
    <div className="grid max-w-sm gap-4">
      <Field label="Office" error="Choose an office.">
        <Combobox options={['Dublin', 'Tokyo']} />
      </Field>
      <Field label="Region" disabled>
        <Combobox options={['Europe']} defaultValue="Europe" />
      </Field>
    </div>
  ),
};

/** `loadOptions` asks a server after a pause in typing. Pass its second argument to `fetch` as `signal`. */
export const Async: Story = {
  render: () => (
    <Field label="Country" className="max-w-sm">
      <Combobox
        placeholder="Type to search"
        loadOptions={async (query) => {
          await wait(600);
          return COUNTRIES.filter((name) => name.toLowerCase().includes(query.toLowerCase()));
        }}
      />
    </Field>
  ),
};

/** `creatable` offers the typed text as a new value. */
export const GroupsAndCreating: Story = {
  render: () => (
    <Field label="Label" className="max-w-sm">
      <Combobox
        creatable
        placeholder="Choose or create a label"
        options={[
          { value: 'Bug', group: 'Kind' },
          { value: 'Idea', group: 'Kind' },
          { value: 'Urgent', group: 'Priority' },
        ]}
      />
    </Field>
  ),
};

/** Only the options in view are rendered. */
export const FiveThousand: Story = {
  render: () => (
    <Field label="Part" className="max-w-sm">
      <Combobox options={Array.from({ length: 5000 }, (_, index) => `Part ${index + 1}`)} />
    </Field>
  ),
};

export const Open: Story = {
  tags: ['!autodocs'],
  args: {
    'aria-label': 'Country',
    className: 'max-w-sm',
    options: COUNTRIES,
    defaultValue: 'Belgium',
    defaultOpen: true,
  },
};
