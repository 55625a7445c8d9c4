import type { Meta, StoryObj } from '@storybook/react-vite';
import { useState } from 'react';
import { Avatar, HoverCard, Link, Skeleton, Text } from 'rolewind';
import { wait } from '../support/data';

const meta: Meta<typeof HoverCard> = { title: 'Overlays/HoverCard', component: HoverCard };
export default meta;

type Story = StoryObj<typeof HoverCard>;

/** A preview of where a link leads. Point at the link, or give it the focus. */
export const Default: Story = {
  render: (args) => (
    <Text as="div" size="sm">
      The last release went to{' '}
      <HoverCard
        {...args}
        content={
          <div className="grid gap-1">
            <Text weight="semibold">Atlas</Text>
            <Text variant="muted">Runs in Frankfurt, with 482 builds.</Text>
          </div>
        }
      >
        <Link href="#atlas">Atlas</Link>
      </HoverCard>
      .
    </Text>
  ),
};

/** It moves to the other side when there is no room. */
export const Sides: Story = {
  render: () => (
    <div className="flex gap-4">
      {(['top', 'bottom', 'inline-end'] as const).map((side) => (
        <HoverCard key={side} side={side} size="sm" content="Atlas runs in Frankfurt.">
          <Link href="#atlas">{side}</Link>
        </HoverCard>
      ))}
    </div>
  ),
};

/** The pointer can move into the card. `delay` says how soon it shows. */
export const AProfile: Story = {
  render: () => (
    <HoverCard
      delay={200}
      content={
        <div className="flex items-center gap-3">
          <Avatar name="Help Desk" role="action" />
          <div>
            <Text weight="medium">Help Desk</Text>
            <Text variant="muted">Answers within an hour</Text>
          </div>
        </div>
      }
    >
      <Link href="#help-desk">@help-desk</Link>
    </HoverCard>
  ),
};

/** Fetch the preview as the card opens. */
export const LoadWhenShown: Story = {
  render: function Render() {
    const [summary, setSummary] = useState<string>();
    async function load(isOpen: boolean) {
      if (!isOpen || summary) return;
      await wait(800);
      setSummary('3 items, paid on 12 March.');
    }
    return (
      <HoverCard onOpenChange={load} content={summary ?? <Skeleton className="w-40" />}>
        <Link href="#order">Order 1042</Link>
      </HoverCard>
    );
  },
};
