import type { Meta, StoryObj } from '@storybook/react-vite';
import { Button, Card, CardBody, CardEyebrow, CardFooter, CardImage, CardTitle } from 'rolewind';
import { LANDSCAPE } from '../support/data';

const meta: Meta<typeof Card> = {
  title: 'Layout/Card',
  component: Card,
  subcomponents: { CardImage, CardEyebrow, CardTitle, CardBody, CardFooter },
  render: (args) => (
    <Card {...args}>
      <CardImage src={LANDSCAPE} alt="" />
      <CardEyebrow>Field notes</CardEyebrow>
      <CardTitle>Three days on the ridge</CardTitle>
      <CardBody>A route with huts at each stage, water on the way and one steep morning.</CardBody>
      <CardFooter>
        <Button role="action" variant="solid" title="Read more" />
        <Button variant="ghost" title="Save" />
      </CardFooter>
    </Card>
  ),
};
export default meta;

type Story = StoryObj<typeof Card>;

export const Stacked: Story = { args: { className: 'max-w-sm' } };

/** Side by side from `md`, and stacked on a phone. */
export const Horizontal: Story = { args: { horizontal: true, className: 'max-w-2xl' } };
