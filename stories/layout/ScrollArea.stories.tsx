import type { Meta, StoryObj } from '@storybook/react-vite';
import { useRef } from 'react';
import { Badge, Button, ScrollArea, Text } from 'rolewind';
import { COUNTRIES } from '../support/data';

const meta: Meta<typeof ScrollArea> = { title: 'Layout/ScrollArea', component: ScrollArea };
export default meta;

type Story = StoryObj<typeof ScrollArea>;

/** A long list in a short box. Give it a height, and a name for screen readers. */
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

/** Content that is too wide scrolls too. */
export const Sideways: Story = {
  render: () => (
    <ScrollArea aria-label="Markets" className="max-w-sm">
      <div className="flex w-max gap-2 pb-4">
        {COUNTRIES.map((name) => (
          <Badge key={name}>{name}</Badge>
        ))}
      </div>
    </ScrollArea>
  ),
};

/** `viewportRef` is the element that scrolls. */
export const ScrollToTheEnd: Story = {
  render: function Render() {
    const viewport = useRef<HTMLDivElement>(null);
    return (
      <div className="grid max-w-60 gap-2">
        <ScrollArea aria-label="Log" className="h-32" viewportRef={viewport}>
          {Array.from({ length: 20 }, (_, index) => (
            <Text key={index} size="sm" variant="mono">
              Step {index + 1} passed
            </Text>
          ))}
        </ScrollArea>
        <Button
          size="sm"
          title="Go to the latest"
          onClick={() => viewport.current?.scrollTo({ top: viewport.current.scrollHeight })}
        />
      </div>
    );
  },
};
