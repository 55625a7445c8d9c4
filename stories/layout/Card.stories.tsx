import type { Meta, StoryObj } from '@storybook/react-vite';
import { Button, Card, CardBody, CardEyebrow, CardFooter, CardImage, CardTitle, Field, Input } from 'rolewind';
import { LANDSCAPE, SIZES } from '../support/data';

const meta: Meta<typeof Card> = {
  title: 'Layout/Card',
  component: Card,
  subcomponents: { CardImage, CardEyebrow, CardTitle, CardBody, CardFooter },
};
export default meta;

type Story = StoryObj<typeof Card>;

/** One subject, with its actions at the foot. */
export const Default: Story = {
  args: { className: 'max-w-sm' },
  render: (args) => (
    <Card {...args}>
      <CardEyebrow>Your plan</CardEyebrow>
      <CardTitle>Team, €48 a month</CardTitle>
      <CardBody>You use 8 of 10 seats. It renews on 1 March.</CardBody>
      <CardFooter>
        <Button role="action" variant="solid" title="Add seats" />
        <Button variant="ghost" title="See invoices" />
      </CardFooter>
    </Card>
  ),
};

/** An image goes first, and reaches the edges. */
export const Stacked: Story = {
  args: { className: 'max-w-sm' },
  render: (args) => (
    <Card {...args}>
      <CardImage src={LANDSCAPE} alt="" />
      <CardEyebrow>Field notes</CardEyebrow>
      <CardTitle>Three days on the ridge</CardTitle>
      <CardBody>A route with huts at each stage, water on the way and one steep morning.</CardBody>
    </Card>
  ),
};

/** Side by side from `md`, and stacked on a phone. */
export const Horizontal: Story = { ...Stacked, args: { horizontal: true, className: 'max-w-2xl' } };

/** `size` sets the padding. */
export const Sizes: Story = {
  render: () => (
    <div className="flex flex-wrap items-start gap-3">
      {SIZES.map((size) => (
        <Card key={size} size={size}>
          Size {size}
        </Card>
      ))}
    </div>
  ),
};

/** `as` changes the element, and its props follow. */
export const AsAForm: Story = {
  render: () => (
    <Card as="form" className="max-w-sm gap-4" onSubmit={(event) => event.preventDefault()}>
      <CardTitle>Workspace</CardTitle>
      <Field label="Name">
        <Input name="name" defaultValue="Harbour" />
      </Field>
      <CardFooter>
        <Button type="submit" role="action" variant="solid" title="Save" />
      </CardFooter>
    </Card>
  ),
};
