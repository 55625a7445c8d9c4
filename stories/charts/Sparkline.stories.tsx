import type { Meta, StoryObj } from '@storybook/react-vite';
import { Card, FlexColumn, Stat, Table } from 'rolewind';
import { Sparkline } from 'rolewind/charts';
import { EUROS } from './samples';

const meta: Meta<typeof Sparkline> = { title: 'Charts/Sparkline', component: Sparkline };
export default meta;

type Story = StoryObj<typeof Sparkline>;

/** The trend behind a figure. */
export const Default: Story = {
  args: { label: 'Revenue by week, in thousands', data: [31, 34, 33, 38, 36, 41, 39, 44, 43, 48] },
  render: (args) => (
    <Card size="sm" className="max-w-xs">
      <Stat label="Revenue" value={48210} format={EUROS} change={0.124} description="since March" />
      <Sparkline {...args} />
    </Card>
  ),
};

/** With a fill, or as a line alone. `role` gives the colour. */
export const Variants: Story = {
  render: () => (
    <FlexColumn className="max-w-xs gap-4">
      <Sparkline label="Sign-ups" data={[4, 6, 5, 9, 8, 12]} role="success" />
      <Sparkline label="Errors" data={[9, 7, 8, 3, 4, 2]} role="danger" filled={false} />
    </FlexColumn>
  ),
};

/** `null` is a gap, and a value between two gaps is a dot. */
export const Gaps: Story = { args: { label: 'Load', data: [3, 5, 4, null, 6, null, 7, 9, 8], className: 'max-w-xs' } };

/** It takes the width of its cell. */
export const InATable: Story = {
  render: () => (
    <Table
      aria-label="Projects"
      rows={[
        { id: 1, name: 'Atlas', builds: [12, 18, 15, 22, 27, 25, 31] },
        { id: 2, name: 'Beacon', builds: [20, 17, 19, 12, 14, 9, 8] },
      ]}
      columns={[
        { key: 'name', header: 'Project' },
        {
          key: 'builds',
          header: 'Builds this week',
          cell: ({ builds }) => <Sparkline label="Builds" data={builds} filled={false} className="h-5 w-28" />,
        },
      ]}
    />
  ),
};
