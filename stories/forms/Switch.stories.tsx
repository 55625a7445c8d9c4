import type { Meta, StoryObj } from '@storybook/react-vite';
import { Switch } from 'rolewind';
import { SIZES } from '../support/data';

const meta: Meta<typeof Switch> = { title: 'Forms/Switch', component: Switch };
export default meta;

type Story = StoryObj<typeof Switch>;

export const Sizes: Story = {
  render: (args) => (
    <div className="grid gap-3">
      {SIZES.map((size) => (
        <div key={size} className="flex gap-6">
          <Switch {...args} size={size} label="On" defaultChecked />
          <Switch {...args} size={size} label="Off" />
        </div>
      ))}
    </div>
  ),
};
