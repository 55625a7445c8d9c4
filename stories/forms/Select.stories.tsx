import type { Meta, StoryObj } from '@storybook/react-vite';
import { Select } from 'rolewind';
import { fn } from 'storybook/test';
import { COUNTRIES } from '../support/data';

const meta: Meta<typeof Select> = {
  title: 'Forms/Select',
  component: Select,
  decorators: [
    (Story) => (
      <div className="max-w-sm">
        <Story />
      </div>
    ),
  ],
};
export default meta;

type Story = StoryObj<typeof Select>;

export const Default: Story = {
  args: { 'aria-label': 'Country', placeholder: 'Choose a country', options: COUNTRIES, onValueChange: fn() },
};

export const Groups: Story = {
  render: (args) => (
    <Select {...args} aria-label="Region">
      <optgroup label="Europe">
        <option>Frankfurt</option>
        <option>Dublin</option>
      </optgroup>
      <optgroup label="Asia">
        <option>Tokyo</option>
      </optgroup>
    </Select>
  ),
};
