import type { Meta, StoryObj } from '@storybook/react-vite';
import { useState } from 'react';
import { Button, Progress } from 'rolewind';

const meta: Meta<typeof Progress> = { title: 'Display/Progress', component: Progress };
export default meta;

type Story = StoryObj<typeof Progress>;

/** An upload under way. For an amount in use, see `Meter`. */
export const Default: Story = { args: { label: 'Uploading', value: 64, showValue: true, className: 'max-w-sm' } };

/** A role can say how the task ended. */
export const SizesAndRoles: Story = {
  render: () => (
    <div className="grid max-w-sm gap-4">
      <Progress size="sm" label="Copying" value={30} />
      <Progress role="success" label="Done" value={100} />
      <Progress size="lg" role="danger" label="Stopped" value={45} />
    </div>
  ),
};

/** Leave `value` out while the total is not known. */
export const Unknown: Story = { args: { label: 'Preparing', className: 'max-w-sm' } };

/** With `max`, the value can be a count. */
export const CountItems: Story = {
  render: function Render() {
    const [done, setDone] = useState(2);
    return (
      <div className="grid max-w-sm gap-3">
        <Progress label={`${done} of 5 steps done`} value={done} max={5} />
        <Button
          size="sm"
          title="Finish a step"
          className="justify-self-start"
          disabled={done === 5}
          onClick={() => setDone(done + 1)}
        />
      </div>
    );
  },
};
