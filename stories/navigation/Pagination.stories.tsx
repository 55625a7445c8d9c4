import type { Meta, StoryObj } from '@storybook/react-vite';
import { Pagination } from 'rolewind';
import { fn } from 'storybook/test';

const meta: Meta<typeof Pagination> = { title: 'Navigation/Pagination', component: Pagination };
export default meta;

type Story = StoryObj<typeof Pagination>;

export const Default: Story = { args: { pageCount: 20, defaultPage: 8, onPageChange: fn() } };
