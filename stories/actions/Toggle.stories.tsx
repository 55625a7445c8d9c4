import type { Meta, StoryObj } from '@storybook/react-vite';
import { Toggle } from 'rolewind';
import { fn } from 'storybook/test';

const meta: Meta<typeof Toggle> = { title: 'Actions/Toggle', component: Toggle };
export default meta;

type Story = StoryObj<typeof Toggle>;

export const Default: Story = { args: { title: 'Show weekends', onPressedChange: fn() } };
