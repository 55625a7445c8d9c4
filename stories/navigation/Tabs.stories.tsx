import type { Meta, StoryObj } from '@storybook/react-vite';
import { Tabs, TabsList, TabsPanel, TabsTrigger } from 'rolewind';

const meta: Meta<typeof Tabs> = {
  title: 'Navigation/Tabs',
  component: Tabs,
  subcomponents: { TabsList, TabsTrigger, TabsPanel },
};
export default meta;

type Story = StoryObj<typeof Tabs>;

export const Default: Story = {
  args: {
    'aria-label': 'Project',
    items: [
      { value: 'Overview', content: 'Twelve builds this week.' },
      { value: 'Builds', content: 'The last one passed.' },
      { value: 'Settings', content: 'Nothing to change.' },
      { value: 'Billing', disabled: true },
    ],
  },
};

export const Vertical: Story = { args: { ...Default.args, orientation: 'vertical' } };
