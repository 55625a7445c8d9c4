import type { Meta, StoryObj } from '@storybook/react-vite';
import { Code } from 'rolewind';

const meta: Meta<typeof Code> = { title: 'Display/Code', component: Code };
export default meta;

type Story = StoryObj<typeof Code>;

export const Block: Story = { args: { block: true, copyable: true, children: 'npx rolewind init' } };

export const Inline: Story = { args: { children: 'useMode()' } };
