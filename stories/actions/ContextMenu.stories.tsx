import type { Meta, StoryObj } from '@storybook/react-vite';
import { Card, ContextMenu } from 'rolewind';
import { fn } from 'storybook/test';

const meta: Meta<typeof ContextMenu> = { title: 'Actions/ContextMenu', component: ContextMenu };
export default meta;

type Story = StoryObj<typeof ContextMenu>;

export const Default: Story = {
  args: {
    options: ['Rename', { value: 'Delete', role: 'danger' }],
    onOptionSelect: fn(),
    children: <Card>Right-click here, or press Shift+F10.</Card>,
  },
};
