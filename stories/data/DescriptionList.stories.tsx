import type { Meta, StoryObj } from '@storybook/react-vite';
import { Badge, Card, CardTitle, DescriptionList, Link, Skeleton } from 'rolewind';

const meta: Meta<typeof DescriptionList> = { title: 'Data/DescriptionList', component: DescriptionList };
export default meta;

type Story = StoryObj<typeof DescriptionList>;

/** The facts of one record. A value can be any element. */
export const Default: Story = {
  args: {
    className: 'max-w-md',
    items: [
      { label: 'Order', value: '1042' },
      { label: 'Customer', value: <Link href="#customer">Harbour Books</Link> },
      { label: 'Status', value: <Badge role="success">Paid</Badge> },
      { label: 'Total', value: '€57.12' },
    ],
  },
};

/** Each label stands above its value, for a narrow column. */
export const Vertical: Story = {
  args: {
    orientation: 'vertical',
    items: [
      { label: 'Region', value: 'Frankfurt' },
      { label: 'Created', value: '5 January 2026' },
    ],
  },
};

/** Show the labels at once. */
export const WhileLoading: Story = {
  render: () => (
    <DescriptionList
      aria-busy
      items={['Order', 'Customer'].map((label) => ({ label, value: <Skeleton className="w-32" /> }))}
    />
  ),
};

/** Let a fact be changed where it is shown. */
export const WithAnAction: Story = {
  render: () => (
    <Card className="max-w-md">
      <CardTitle>Billing</CardTitle>
      <DescriptionList
        items={[
          { label: 'Plan', value: 'Team' },
          {
            label: 'Card',
            value: (
              <>
                Ends in 4242. <Link href="#card">Change</Link>
              </>
            ),
          },
        ]}
      />
    </Card>
  ),
};
