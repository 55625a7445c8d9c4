import type { Meta, StoryObj } from '@storybook/react-vite';
import { Button, Tooltip } from 'rolewind';
import { Plus } from '../support/icons';

const meta: Meta<typeof Tooltip> = { title: 'Overlays/Tooltip', component: Tooltip };
export default meta;

type Story = StoryObj<typeof Tooltip>;

export const Default: Story = {
  args: { content: 'Add a project', side: 'bottom', children: <Button icon={<Plus />} aria-label="Add" /> },
};

export const Open: Story = { tags: ['!autodocs'], args: { ...Default.args, defaultOpen: true } };
