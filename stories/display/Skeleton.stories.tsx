import type { Meta, StoryObj } from '@storybook/react-vite';
import { useState } from 'react';
import { Card, Skeleton, Stat, Switch } from 'rolewind';

const meta: Meta<typeof Skeleton> = { title: 'Display/Skeleton', component: Skeleton };
export default meta;

type Story = StoryObj<typeof Skeleton>;

/** The shape of a row that is still loading. */
export const Profile: Story = {
  render: (args) => (
    <div className="flex max-w-sm items-center gap-3">
      <Skeleton {...args} variant="circle" />
      <div className="grid flex-1 gap-2">
        <Skeleton {...args} className="w-1/2" />
        <Skeleton {...args} />
      </div>
    </div>
  ),
};

/** `block` stands for a picture or a chart. Size it with a class. */
export const ACard: Story = {
  render: () => (
    <Card aria-busy className="max-w-sm">
      <Skeleton variant="block" className="h-28" />
      <Skeleton className="w-2/3" />
      <Skeleton />
    </Card>
  ),
};

/** It hides its children and takes their size, so nothing jumps when they show. */
export const TheSizeOfItsContent: Story = {
  render: function Render() {
    const [isLoading, setLoading] = useState(true);
    const figure = <Stat label="Orders" value={1204} />;
    return (
      <div className="grid justify-items-start gap-3">
        <Switch label="Loading" checked={isLoading} onCheckedChange={setLoading} />
        {isLoading ? <Skeleton variant="block">{figure}</Skeleton> : figure}
      </div>
    );
  },
};
