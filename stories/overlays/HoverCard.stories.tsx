import type { Meta, StoryObj } from '@storybook/react-vite';
import { HoverCard, Link } from 'rolewind';

const meta: Meta<typeof HoverCard> = { title: 'Overlays/HoverCard', component: HoverCard };
export default meta;

type Story = StoryObj<typeof HoverCard>;

export const Default: Story = {
  args: { content: 'Atlas runs in Frankfurt, and has 482 builds.', children: <Link href="#atlas">Atlas</Link> },
};
