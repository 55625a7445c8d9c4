import type { Meta, StoryObj } from '@storybook/react-vite';
import { AlertDialog, Button } from 'rolewind';

const meta: Meta<typeof AlertDialog> = { title: 'Overlays/AlertDialog', component: AlertDialog };
export default meta;

type Story = StoryObj<typeof AlertDialog>;

export const Default: Story = {
  args: {
    trigger: <Button role="danger" title="Delete" />,
    role: 'danger',
    title: 'Delete this project?',
    description: 'Its builds and logs go with it. This cannot be undone.',
    confirmLabel: 'Delete',
    onConfirm: () => new Promise((resolve) => setTimeout(resolve, 1000)),
  },
};

export const Open: Story = { tags: ['!autodocs'], args: { ...Default.args, defaultOpen: true } };
