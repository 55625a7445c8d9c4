import type { Meta, StoryObj } from '@storybook/react-vite';
import { ScrollArea, Text } from 'rolewind';
import { COUNTRIES } from '../support/data';

const meta: Meta<typeof ScrollArea> = { title: 'Layout/ScrollArea', component: ScrollArea };
export default meta;

type Story = StoryObj<typeof ScrollArea>;

export const List: Story = {
  args: { 'aria-label': 'Countries', className: 'h-48 max-w-60' },
  render: (args) => (
    <ScrollArea {...args}>
      {COUNTRIES.map((name) => (
        <Text key={name} size="sm" className="py-1">
          {name}
        </Text>
      ))}
    </ScrollArea>
  ),
};
