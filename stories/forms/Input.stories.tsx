import type { Meta, StoryObj } from '@storybook/react-vite';
import { Input } from 'rolewind';
import { Person } from '../support/icons';

const meta: Meta<typeof Input> = {
  title: 'Forms/Input',
  component: Input,
  decorators: [
    (Story) => (
      <div className="max-w-sm">
        <Story />
      </div>
    ),
  ],
};
export default meta;

type Story = StoryObj<typeof Input>;

export const Default: Story = { args: { 'aria-label': 'Project name', placeholder: 'Project name' } };

export const WithSlots: Story = {
  args: { 'aria-label': 'Workspace', defaultValue: 'atlas', leading: <Person />, trailing: '.example.com' },
};

export const Disabled: Story = { args: { 'aria-label': 'Plan', defaultValue: 'Team', disabled: true } };
