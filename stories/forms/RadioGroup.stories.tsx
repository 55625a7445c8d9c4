import type { Meta, StoryObj } from '@storybook/react-vite';
import { useState } from 'react';
import { Badge, Field, Radio, RadioGroup } from 'rolewind';
import { fn } from 'storybook/test';
import { SIZES } from '../support/data';

const meta: Meta<typeof RadioGroup> = { title: 'Forms/RadioGroup', component: RadioGroup, subcomponents: { Radio } };
export default meta;

type Story = StoryObj<typeof RadioGroup>;

/** One choice among a few, each with a line of help. An option can be disabled. */
export const Default: Story = {
  args: {
    name: 'plan',
    defaultValue: 'team',
    onValueChange: fn(),
    options: [
      { value: 'solo', label: 'Solo', description: 'One seat.' },
      { value: 'team', label: 'Team', description: 'Up to twenty seats.' },
      { value: 'custom', label: 'Custom', disabled: true },
    ],
  },
  render: (args) => (
    <Field label="Plan">
      <RadioGroup {...args} />
    </Field>
  ),
};

/** Short options can share a line. */
export const Sizes: Story = {
  render: () => (
    <div className="grid gap-3">
      {SIZES.map((size) => (
        <RadioGroup
          key={size}
          size={size}
          aria-label="Unit"
          orientation="horizontal"
          options={['Metric', 'Imperial']}
          defaultValue="Metric"
        />
      ))}
    </div>
  ),
};

/** Start from `null`, and show an error until one is made. */
export const AskForAChoice: Story = {
  render: function Render() {
    const [method, setMethod] = useState<string | null>(null);
    return (
      <Field label="Delivery" required error={method ? undefined : 'Choose how it comes.'}>
        <RadioGroup options={['Post', 'Courier', 'Collect']} value={method} onValueChange={setMethod} />
      </Field>
    );
  },
};

/** Use `Radio` children for a label that is more than text. */
export const FromParts: Story = {
  render: (args) => (
    <RadioGroup {...args} aria-label="Billing" defaultValue="year">
      <Radio value="month" label="Monthly" />
      <Radio value="year">
        Yearly{' '}
        <Badge role="success" size="sm">
          Save 20%
        </Badge>
      </Radio>
    </RadioGroup>
  ),
};
