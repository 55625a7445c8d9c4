import type { Meta, StoryObj } from '@storybook/react-vite';
import { Card, Field, Grid, Input, Stat } from 'rolewind';

const meta: Meta<typeof Grid> = { title: 'Layout/Grid', component: Grid };
export default meta;

type Story = StoryObj<typeof Grid>;

/** The figures of a dashboard: two columns on a phone, and four from `md`. */
export const Columns: Story = {
  args: { grid: { columns: ['grid-cols-2', 'md:grid-cols-4'] }, spacing: { gap: 'gap-3' } },
  render: (args) => (
    <Grid {...args}>
      {Object.entries({ Orders: 1204, Customers: 318, Refunds: 9, Reviews: 86 }).map(([label, value]) => (
        <Card key={label} size="sm">
          <Stat label={label} value={value} />
        </Card>
      ))}
    </Grid>
  ),
};

/** A field can span both. */
export const AFormInTwoColumns: Story = {
  render: () => (
    <Grid grid={{ columns: 'sm:grid-cols-2' }} spacing={{ gap: 'gap-4' }} dimensions={{ maxWidth: 'max-w-xl' }}>
      <Field label="Street" className="sm:col-span-2">
        <Input />
      </Field>
      <Field label="Town">
        <Input />
      </Field>
      <Field label="Postcode">
        <Input />
      </Field>
    </Grid>
  ),
};

/** They stack on a phone. */
export const ContentAndAside: Story = {
  render: () => (
    <Grid grid={{ columns: 'md:grid-cols-3' }} spacing={{ gap: 'gap-4' }}>
      <Card className="md:col-span-2">The order</Card>
      <Card>The customer</Card>
    </Grid>
  ),
};
