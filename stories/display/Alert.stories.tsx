import type { Meta, StoryObj } from '@storybook/react-vite';
import { Alert, Link } from 'rolewind';
import { fn } from 'storybook/test';

const meta: Meta<typeof Alert> = { title: 'Display/Alert', component: Alert };
export default meta;

type Story = StoryObj<typeof Alert>;

export const Roles: Story = {
  render: (args) => (
    <div className="grid max-w-xl gap-3">
      <Alert {...args} title="A new version is ready">
        Read the <Link href="#notes">release notes</Link> before you update.
      </Alert>
      <Alert {...args} role="success" onClose={fn()}>
        Your changes are saved.
      </Alert>
      <Alert {...args} role="warning" title="The trial ends in three days" />
      <Alert {...args} role="danger" title="The payment failed">
        Check the card’s expiry date.
      </Alert>
    </div>
  ),
};

export const Outline: Story = { ...Roles, args: { variant: 'outline' } };
