import type { Meta, StoryObj } from '@storybook/react-vite';
import { Card, Grid } from 'rolewind';

const meta: Meta<typeof Grid> = { title: 'Layout/Grid', component: Grid };
export default meta;

type Story = StoryObj<typeof Grid>;

export const Columns: Story = {
  args: { grid: { columns: ['grid-cols-2', 'md:grid-cols-4'] }, spacing: { gap: 'gap-3' } },
  render: (args) => (
    <Grid {...args}>
      {['One', 'Two', 'Three', 'Four'].map((name) => (
        <Card key={name}>{name}</Card>
      ))}
    </Grid>
  ),
};
