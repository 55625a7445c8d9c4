import type { Meta, StoryObj } from '@storybook/react-vite';
import { Badge, Button, FlexRow, Text } from 'rolewind';
import { COUNTRIES } from '../support/data';

const meta: Meta<typeof FlexRow> = { title: 'Layout/FlexRow', component: FlexRow };
export default meta;

type Story = StoryObj<typeof FlexRow>;

/** Text at one end, and an action at the other. */
export const ABar: Story = {
  args: {
    flex: { align: 'items-center', justify: 'justify-between' },
    spacing: { gap: 'gap-4', padding: 'p-4' },
    border: { width: 'border', radius: 'rounded-lg' },
    background: 'surface',
  },
  render: (args) => (
    <FlexRow {...args}>
      <Text size="sm">Three unsaved changes</Text>
      <Button role="action" variant="solid" title="Save" />
    </FlexRow>
  ),
};

/** A list holds a class for each breakpoint. This is half as wide from `md`. */
export const Responsive: Story = {
  render: () => (
    <FlexRow dimensions={{ width: ['w-full', 'md:w-1/2'] }} spacing={{ padding: ['p-3', 'md:p-6'] }} background="info">
      <Text>Maintenance starts at 22:00.</Text>
    </FlexRow>
  ),
};

/** Let the children go on to the next line. */
export const Wrap: Story = {
  render: () => (
    <FlexRow flex={{ wrap: 'flex-wrap' }} spacing={{ gap: 'gap-2' }} dimensions={{ maxWidth: 'max-w-sm' }}>
      {COUNTRIES.map((name) => (
        <Badge key={name}>{name}</Badge>
      ))}
    </FlexRow>
  ),
};
