import type { Meta, StoryObj } from '@storybook/react-vite';
import { Combobox } from 'rolewind';
import { fn } from 'storybook/test';
import { COUNTRIES } from '../support/data';

const meta: Meta<typeof Combobox> = {
  title: 'Forms/Combobox',
  component: Combobox,
  decorators: [
    (Story) => (
      <div className="max-w-sm">
        <Story />
      </div>
    ),
  ],
};
export default meta;

type Story = StoryObj<typeof Combobox>;

export const Default: Story = {
  args: { 'aria-label': 'Country', placeholder: 'Search countries', options: COUNTRIES, onValueChange: fn() },
};

export const Multiple: Story = {
  args: { 'aria-label': 'Countries', multiple: true, options: COUNTRIES, defaultValue: ['Chile', 'Japan'] },
};

export const Async: Story = {
  args: {
    'aria-label': 'Country',
    placeholder: 'Type to search',
    async loadOptions(query: string) {
      await new Promise((resolve) => setTimeout(resolve, 600));
      return COUNTRIES.filter((name) => name.toLowerCase().includes(query.toLowerCase()));
    },
  },
};

export const GroupsAndCreating: Story = {
  args: {
    'aria-label': 'Label',
    placeholder: 'Choose or create a label',
    creatable: true,
    options: [
      { value: 'Bug', group: 'Kind' },
      { value: 'Idea', group: 'Kind' },
      { value: 'Urgent', group: 'Priority' },
    ],
  },
};

/** Only the options in view are rendered. */
export const FiveThousand: Story = {
  args: { 'aria-label': 'Part', options: Array.from({ length: 5000 }, (_, index) => `Part ${index + 1}`) },
};

export const Open: Story = {
  tags: ['!autodocs'],
  args: { 'aria-label': 'Country', options: COUNTRIES, defaultValue: 'Belgium', defaultOpen: true },
};
