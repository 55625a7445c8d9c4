import type { Meta, StoryObj } from '@storybook/react-vite';
import { NavigationMenu } from 'rolewind';

const meta: Meta<typeof NavigationMenu> = { title: 'Navigation/NavigationMenu', component: NavigationMenu };
export default meta;

type Story = StoryObj<typeof NavigationMenu>;

export const Default: Story = {
  args: {
    'aria-label': 'Site',
    items: [
      { label: 'Home', href: '#home', current: true },
      {
        label: 'Products',
        items: [
          { label: 'Orders', href: '#orders', description: 'Take and ship them' },
          { label: 'Stock', href: '#stock', description: 'Know what is left' },
        ],
      },
    ],
  },
};
