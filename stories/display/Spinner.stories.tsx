import type { Meta, StoryObj } from '@storybook/react-vite';
import { Card, Field, Input, Spinner, Text } from 'rolewind';
import { SIZES } from '../support/data';

const meta: Meta<typeof Spinner> = { title: 'Display/Spinner', component: Spinner };
export default meta;

type Story = StoryObj<typeof Spinner>;

/** A short wait, with what is being waited for. */
export const Default: Story = {
  args: { size: 'sm', role: 'action' },
  render: (args) => (
    <div className="flex items-center gap-2">
      <Spinner {...args} />
      <Text size="sm" variant="muted">
        Checking the payment
      </Text>
    </div>
  ),
};

/** With no role, it takes the colour of the text. */
export const Sizes: Story = {
  render: (args) => (
    <div className="flex items-center gap-4">
      {SIZES.map((size) => (
        <Spinner key={size} {...args} size={size} />
      ))}
    </div>
  ),
};

/** `label` is what a screen reader says. */
export const InAPanel: Story = {
  render: () => (
    <Card className="h-32 max-w-sm items-center justify-center">
      <Spinner size="lg" role="action" label="Loading orders" />
    </Card>
  ),
};

/** For a button, use its `loading` prop instead. */
export const InAField: Story = {
  render: () => (
    <Field label="Subdomain" className="max-w-sm">
      <Input defaultValue="atlas" trailing={<Spinner size="sm" label="Checking the name" />} />
    </Field>
  ),
};
