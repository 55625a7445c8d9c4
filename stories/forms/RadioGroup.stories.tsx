import type { Meta, StoryObj } from '@storybook/react-vite';
import { Radio, RadioGroup } from 'rolewind';
import { fn } from 'storybook/test';

const meta: Meta<typeof RadioGroup> = { title: 'Forms/RadioGroup', component: RadioGroup, subcomponents: { Radio } };
export default meta;

type Story = StoryObj<typeof RadioGroup>;

export const Default: Story = {
  args: {
    'aria-label': 'Plan',
    defaultValue: 'team',
    onValueChange: fn(),
    options: [
      { value: 'solo', label: 'Solo', description: 'One seat.' },
      { value: 'team', label: 'Team', description: 'Up to twenty seats.' },
      { value: 'custom', label: 'Custom', disabled: true },
    ],
  },
};

export const FromParts: Story = {
  render: (args) => (
    <RadioGroup {...args} aria-label="Billing" orientation="horizontal">
      <Radio value="month" label="Monthly" />
      <Radio value="year" label="Yearly" />
    </RadioGroup>
  ),
};
