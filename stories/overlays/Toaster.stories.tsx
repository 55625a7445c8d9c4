import type { Meta, StoryObj } from '@storybook/react-vite';
import { Button, Toaster, useToast } from 'rolewind';
import { fn } from 'storybook/test';

const meta: Meta<typeof Toaster> = { title: 'Overlays/Toaster', component: Toaster };
export default meta;

type Story = StoryObj<typeof Toaster>;

export const Default: Story = {
  render: function Render(args) {
    const toast = useToast();
    return (
      <div className="flex flex-wrap gap-2">
        <Button title="Plain" onClick={() => toast.show('Link copied')} />
        <Button
          role="success"
          title="With an action"
          onClick={() =>
            toast.show({
              role: 'success',
              title: 'Project archived',
              description: 'It no longer counts towards your plan.',
              action: { label: 'Undo', onClick: fn() },
            })
          }
        />
        <Button
          role="danger"
          title="Stays"
          onClick={() => toast.show({ role: 'danger', title: 'The build failed', timeout: 0 })}
        />
        <Toaster {...args} />
      </div>
    );
  },
};

export const Shown: Story = {
  ...Default,
  tags: ['!autodocs'],
  play: async ({ canvas, userEvent }) => {
    for (const button of canvas.getAllByRole('button').slice(0, 3)) await userEvent.click(button);
  },
};
