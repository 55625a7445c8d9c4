import type { Meta, StoryObj } from '@storybook/react-vite';
import { useState } from 'react';
import { Alert, Button, Link } from 'rolewind';

const meta: Meta<typeof Alert> = { title: 'Display/Alert', component: Alert };
export default meta;

type Story = StoryObj<typeof Alert>;

/** A message that stays in the page, with what to do about it. */
export const Default: Story = {
  args: { role: 'warning', title: 'Your trial ends in three days', className: 'max-w-xl' },
  render: (args) => (
    <Alert {...args}>
      <Link href="#billing">Add a payment method</Link> to keep your projects.
    </Alert>
  ),
};

/** Each role has its own icon. `danger` and `warning` interrupt a screen reader. */
export const Roles: Story = {
  render: (args) => (
    <div className="grid max-w-xl gap-3">
      <Alert {...args} title="A new version is ready" />
      <Alert {...args} role="success" title="Your changes are saved" />
      <Alert {...args} role="warning" title="The disk is nearly full" />
      <Alert {...args} role="danger" title="The payment failed">
        Check the card’s expiry date.
      </Alert>
    </div>
  ),
};

/** The quieter variant. */
export const Outline: Story = { ...Roles, args: { variant: 'outline' } };

/** `onClose` adds the button. You hide the alert. */
export const Dismiss: Story = {
  render: function Render() {
    const [isShown, setShown] = useState(true);
    return isShown ? (
      <Alert role="success" className="max-w-xl" onClose={() => setShown(false)}>
        Twelve orders were imported.
      </Alert>
    ) : (
      <Button title="Show it again" onClick={() => setShown(true)} />
    );
  },
};

/** Components inside adapt to its colour. */
export const WithAnAction: Story = {
  render: () => (
    <Alert role="danger" title="The orders did not load" className="max-w-xl">
      <Button size="sm" role="danger" variant="outline" title="Try again" className="mt-2" />
    </Alert>
  ),
};
