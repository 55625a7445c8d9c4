import type { Meta, StoryObj } from '@storybook/react-vite';
import { Button, Card, CardTitle, EmptyState } from 'rolewind';
import { Box, InfoCircle, Search } from '../support/icons';

const meta: Meta<typeof EmptyState> = { title: 'Display/EmptyState', component: EmptyState };
export default meta;

type Story = StoryObj<typeof EmptyState>;

/** A list with nothing in it yet, and the way to start. */
export const Default: Story = {
  args: {
    icon: <Box />,
    title: 'No orders yet',
    description: 'They show here as they come in.',
    children: <Button role="action" variant="solid" title="New order" />,
  },
};

/** Say what was searched for, and offer a way out. */
export const NoResults: Story = {
  args: {
    icon: <Search />,
    title: 'Nothing matches “atlsa”',
    description: 'Check the spelling, or search all projects.',
    children: <Button variant="outline" title="Clear filters" />,
  },
};

/** `role` colours the icon. */
export const AFailure: Story = {
  args: {
    role: 'danger',
    icon: <InfoCircle />,
    title: 'The orders did not load',
    children: <Button title="Try again" />,
  },
};

/** Only the title is required. */
export const InACard: Story = {
  render: () => (
    <Card className="max-w-sm">
      <CardTitle>Comments</CardTitle>
      <EmptyState title="No comments yet" />
    </Card>
  ),
};
