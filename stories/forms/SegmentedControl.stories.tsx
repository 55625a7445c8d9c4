import type { Meta, StoryObj } from '@storybook/react-vite';
import { useState } from 'react';
import { SegmentedControl, Stat } from 'rolewind';
import { fn } from 'storybook/test';
import { SIZES } from '../support/data';

const meta: Meta<typeof SegmentedControl> = { title: 'Forms/SegmentedControl', component: SegmentedControl };
export default meta;

type Story = StoryObj<typeof SegmentedControl>;

/** The period of a dashboard. One option is always chosen. */
export const Default: Story = {
  args: { 'aria-label': 'Period', options: ['Day', 'Week', 'Month'], defaultValue: 'Week', onValueChange: fn() },
};

/** Each size has the height of a `Button` of that size. */
export const Sizes: Story = {
  render: () => (
    <div className="grid justify-items-start gap-3">
      {SIZES.map((size) => (
        <SegmentedControl key={size} size={size} aria-label="View" options={['List', 'Board']} defaultValue="List" />
      ))}
    </div>
  ),
};

/** Disable one option, or the whole control. */
export const Disabled: Story = {
  render: () => (
    <div className="grid justify-items-start gap-3">
      <SegmentedControl
        aria-label="Format"
        options={['CSV', 'JSON', { value: 'PDF', disabled: true }]}
        defaultValue="CSV"
      />
      <SegmentedControl aria-label="Access" disabled options={['Private', 'Public']} defaultValue="Private" />
    </div>
  ),
};

/** Control it with `value` and `onValueChange`. */
export const SwitchAPrice: Story = {
  render: function Render() {
    const [billing, setBilling] = useState('Yearly');
    return (
      <div className="grid justify-items-start gap-3">
        <SegmentedControl
          aria-label="Billing"
          options={['Monthly', 'Yearly']}
          value={billing}
          onValueChange={setBilling}
        />
        <Stat label="Team plan" value={billing === 'Yearly' ? '€38' : '€48'} description="a month" />
      </div>
    );
  },
};
