import type { Meta, StoryObj } from '@storybook/react-vite';
import { Badge, DescriptionList } from 'rolewind';

const meta: Meta<typeof DescriptionList> = { title: 'Data/DescriptionList', component: DescriptionList };
export default meta;

type Story = StoryObj<typeof DescriptionList>;

export const Default: Story = {
  args: {
    items: [
      { label: 'Region', value: 'Frankfurt' },
      { label: 'Status', value: <Badge role="success">Live</Badge> },
    ],
  },
};
