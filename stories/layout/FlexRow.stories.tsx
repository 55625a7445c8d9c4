import type { Meta, StoryObj } from '@storybook/react-vite';
import { Button, FlexRow, Text } from 'rolewind';

const meta: Meta<typeof FlexRow> = { title: 'Layout/FlexRow', component: FlexRow };
export default meta;

type Story = StoryObj<typeof FlexRow>;

/** Half the width from the `md` breakpoint. */
export const Responsive: Story = {
  args: {
    flex: { align: 'items-center', justify: 'justify-between' },
    dimensions: { width: ['w-full', 'md:w-1/2'] },
    spacing: { gap: 'gap-4', padding: 'p-4' },
    border: { width: 'border', radius: 'rounded-lg' },
    background: 'surface',
  },
  render: (args) => (
    <FlexRow {...args}>
      <Text>Three unsaved changes</Text>
      <Button role="action" title="Save" />
    </FlexRow>
  ),
};
