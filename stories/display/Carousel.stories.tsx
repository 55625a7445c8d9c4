import type { Meta, StoryObj } from '@storybook/react-vite';
import { useState } from 'react';
import { Button, Card, CardBody, CardTitle, Carousel } from 'rolewind';
import { LANDSCAPE } from '../support/data';

const meta: Meta<typeof Carousel> = { title: 'Display/Carousel', component: Carousel };
export default meta;

type Story = StoryObj<typeof Carousel>;

/** A row of cards that is wider than the page. `slideWidth` lets several show. */
export const Default: Story = {
  args: { 'aria-label': 'Walks', slideWidth: '14rem', className: 'max-w-2xl' },
  render: (args) => (
    <Carousel {...args}>
      {['Ridge', 'Lakeside', 'Old town', 'Coast'].map((walk, index) => (
        <Card key={walk}>
          <CardTitle>{walk}</CardTitle>
          <CardBody>{index + 2} hours, on marked paths.</CardBody>
        </Card>
      ))}
    </Carousel>
  ),
};

/** With no `slideWidth`, each slide fills it. */
export const OneAtATime: Story = {
  render: () => (
    <Carousel aria-label="Photos" className="max-w-sm">
      {['Morning', 'Noon', 'Evening'].map((time) => (
        <img key={time} src={LANDSCAPE} alt={`The ridge: ${time}`} className="w-full rounded-lg" />
      ))}
    </Carousel>
  ),
};

/** `onSlideChange` counts from 1. Here it enables the button on the last slide. */
export const ATour: Story = {
  render: function Render() {
    const tips = ['Invite your team.', 'Connect your shop.', 'Take your first order.'];
    const [slide, setSlide] = useState(1);
    return (
      <div className="grid max-w-sm grid-cols-1 gap-2">
        <Carousel aria-label="Tips" onSlideChange={setSlide}>
          {tips.map((tip) => (
            <Card key={tip}>{tip}</Card>
          ))}
        </Carousel>
        <Button role="action" variant="solid" title="Get started" disabled={slide < tips.length} />
      </div>
    );
  },
};
