import type { Meta, StoryObj } from '@storybook/react-vite';
import { useState } from 'react';
import { Text, Toggle } from 'rolewind';
import { fn } from 'storybook/test';
import { PROJECTS } from '../support/data';
import { Star } from '../support/icons';

const meta: Meta<typeof Toggle> = { title: 'Actions/Toggle', component: Toggle };
export default meta;

type Story = StoryObj<typeof Toggle>;

/** An option of a view, which acts at once. For a setting, use `Switch`. */
export const Default: Story = { args: { title: 'Starred only', icon: <Star />, onPressedChange: fn() } };

/** Each variant, off and on. */
export const Variants: Story = {
  render: () => (
    <div className="grid gap-3">
      {(['outline', 'soft', 'ghost'] as const).map((variant) => (
        <div key={variant} className="flex gap-2">
          <Toggle variant={variant} title="Weekends" />
          <Toggle variant={variant} title="Holidays" defaultPressed />
        </div>
      ))}
    </div>
  ),
};

/** It shows its state, and cannot be changed. */
export const Disabled: Story = { args: { title: 'Weekends', defaultPressed: true, disabled: true } };

/** Keep its name the same when it is on: a screen reader adds the state. */
export const IconOnly: Story = {
  args: { icon: <Star />, 'aria-label': 'Star this project', role: 'action', variant: 'ghost' },
};

/** Control it with `pressed` and `onPressedChange`. */
export const FilterAList: Story = {
  render: function Render() {
    const [isLiveOnly, setLiveOnly] = useState(true);
    const shown = PROJECTS.filter(({ live }) => live || !isLiveOnly);
    return (
      <div className="grid justify-items-start gap-3">
        <Toggle title="Live only" pressed={isLiveOnly} onPressedChange={setLiveOnly} />
        <Text size="sm">{shown.map(({ name }) => name).join(', ')}</Text>
      </div>
    );
  },
};
