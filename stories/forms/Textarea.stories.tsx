import type { Meta, StoryObj } from '@storybook/react-vite';
import { Textarea } from 'rolewind';

const meta: Meta<typeof Textarea> = {
  title: 'Forms/Textarea',
  component: Textarea,
  decorators: [
    (Story) => (
      <div className="max-w-sm">
        <Story />
      </div>
    ),
  ],
};
export default meta;

type Story = StoryObj<typeof Textarea>;

export const Default: Story = { args: { 'aria-label': 'Notes', placeholder: 'Anything else?', autoGrow: false } };
