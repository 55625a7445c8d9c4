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

export const FromParts: StoryObj = {
  render: () => (
    <Tabs defaultValue="builds">
      <TabsList aria-label="Project">
        <TabsTrigger value="builds">Builds</TabsTrigger>
        <TabsTrigger value="logs">Logs</TabsTrigger>
      </TabsList>
      <TabsPanel value="builds">All builds pass.</TabsPanel>
      <TabsPanel value="logs">There are no logs.</TabsPanel>
    </Tabs>
  ),
};
