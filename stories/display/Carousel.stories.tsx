import type { Meta, StoryObj } from '@storybook/react-vite';
import { Card, Carousel } from 'rolewind';

const meta: Meta<typeof Carousel> = { title: 'Display/Carousel', component: Carousel };
export default meta;

type Story = StoryObj<typeof Carousel>;

export const Default: Story = {
  args: { 'aria-label': 'Offers', slideWidth: '18rem', className: 'max-w-2xl' },
  render: (args) => (
    <Carousel {...args}>
      {['Spring', 'Summer', 'Autumn', 'Winter'].map((season) => (
        <Card key={season}>{season} sale</Card>
      ))}
    </Carousel>
  ),
};
