import type { Meta, StoryObj } from '@storybook/react-vite';
import { Tree } from 'rolewind';
import { fn } from 'storybook/test';

const meta: Meta<typeof Tree> = { title: 'Data/Tree', component: Tree };
export default meta;

type Story = StoryObj<typeof Tree>;

export const Default: Story = {
  args: {
    'aria-label': 'Files',
    className: 'max-w-xs',
    defaultExpanded: ['src'],
    defaultValue: ['index.ts'],
    items: [
      { value: 'src', children: [{ value: 'index.ts' }] },
      { value: 'archive', hasChildren: true },
    ],
    loadChildren: async ({ value }) => [{ value: `${value}.zip` }],
    onValueChange: fn(),
  },
};
