import type { Meta, StoryObj } from '@storybook/react-vite';
import { ToggleGroup } from 'rolewind';
import { fn } from 'storybook/test';

const meta: Meta<typeof ToggleGroup> = { title: 'Actions/ToggleGroup', component: ToggleGroup };
export default meta;

type Story = StoryObj<typeof ToggleGroup>;

export const Default: Story = {
  args: {
    'aria-label': 'Style',
    multiple: true,
    role: 'action',
    options: ['Bold', 'Italic'],
    defaultValue: ['Bold'],
    onValueChange: fn(),
  },
};
