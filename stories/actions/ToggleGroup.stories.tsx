import type { Meta, StoryObj } from '@storybook/react-vite';
import { useState } from 'react';
import { ToggleGroup } from 'rolewind';
import { fn } from 'storybook/test';
import { SIZES } from '../support/data';
import { Person, Star } from '../support/icons';

const meta: Meta<typeof ToggleGroup> = { title: 'Actions/ToggleGroup', component: ToggleGroup };
export default meta;

type Story = StoryObj<typeof ToggleGroup>;

/** Text styles, of which several can be on. */
export const Default: Story = {
  args: {
    'aria-label': 'Style',
    multiple: true,
    options: ['Bold', 'Italic', 'Underline'],
    defaultValue: ['Bold'],
    onValueChange: fn(),
  },
};

/** Each size has the height of a `Button` of that size. */
export const Sizes: Story = {
  render: () => (
    <div className="grid justify-items-start gap-3">
      {SIZES.map((size) => (
        <ToggleGroup
          key={size}
          size={size}
          role="action"
          aria-label="Align"
          options={['Start', 'Centre', 'End']}
          defaultValue={['Start']}
        />
      ))}
    </div>
  ),
};

/** One option can be disabled. */
export const Disabled: Story = {
  args: {
    'aria-label': 'Channels',
    multiple: true,
    options: ['Email', 'Push', { value: 'SMS', disabled: true }],
    defaultValue: ['Email'],
  },
};

/** Ignore the empty list, and the last toggle cannot be turned off. */
export const KeepOneOn: Story = {
  render: function Render() {
    const [view, setView] = useState(['List']);
    return (
      <ToggleGroup
        aria-label="View"
        options={['List', 'Board', 'Calendar']}
        value={view}
        onValueChange={(next) => next.length > 0 && setView(next)}
      />
    );
  },
};

/** An option's `icon` takes the place of its label, which still names it. */
export const IconsOnly: Story = {
  args: {
    'aria-label': 'Show',
    multiple: true,
    options: [
      { value: 'Starred', icon: <Star /> },
      { value: 'Mine', icon: <Person /> },
    ],
    defaultValue: ['Starred'],
  },
};
