import type { Meta, StoryObj } from '@storybook/react-vite';
import { useState } from 'react';
import { Field, Slider } from 'rolewind';
import { SIZES } from '../support/data';

const meta: Meta<typeof Slider> = { title: 'Forms/Slider', component: Slider };
export default meta;

type Story = StoryObj<typeof Slider>;

/** A value where about right is good enough. For an exact one, use `NumberField`. */
export const Default: Story = {
  args: { size: 'md', role: 'action' },
  render: (args) => (
    <Field label="Volume" className="max-w-sm">
      <Slider name="volume" size={args.size} role={args.role} defaultValue={60} showValue />
    </Field>
  ),
};

/** A pair as the value gives it two thumbs. */
export const Range: Story = {
  render: () => (
    <Field label="Price" className="max-w-sm">
      <Slider
        defaultValue={[40, 160]}
        max={200}
        step={10}
        showValue
        format={{ style: 'currency', currency: 'EUR', maximumFractionDigits: 0 }}
      />
    </Field>
  ),
};

/** A disabled slider is not sent with the form. */
export const SizesAndDisabled: Story = {
  render: () => (
    <div className="grid max-w-sm gap-3">
      {SIZES.map((size) => (
        <Slider key={size} size={size} aria-label="Zoom" defaultValue={40} />
      ))}
      <Slider aria-label="Zoom" defaultValue={40} disabled />
    </div>
  ),
};

/** `onValueCommitted` runs once, when a drag or a key press ends. */
export const SaveWhenReleased: Story = {
  render: function Render() {
    const [saved, setSaved] = useState(30);
    return (
      <Field label="Keep logs for" description={`Saved: ${saved} days`} className="max-w-sm">
        <Slider min={5} max={90} step={5} defaultValue={30} showValue onValueCommitted={setSaved} />
      </Field>
    );
  },
};
