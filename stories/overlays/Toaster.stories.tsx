import type { Meta, StoryObj } from '@storybook/react-vite';
import { useState } from 'react';
import { Button, toast, Toaster, useToast } from 'rolewind';
import { fn } from 'storybook/test';
import { wait } from '../support/data';

const meta: Meta<typeof Toaster> = { title: 'Overlays/Toaster', component: Toaster };
export default meta;

type Story = StoryObj<typeof Toaster>;

// An app has one Toaster. On the docs page, the first example's serves them all.
const withToaster: Story = {
  decorators: (Story, { viewMode }) => (
    <>
      <Story />
      {viewMode === 'story' && <Toaster />}
    </>
  ),
};

/** Render one `Toaster` in your app. The other examples on this page use this one. */
export const Default: Story = {
  render: function Render(args) {
    const toasts = useToast();
    return (
      <>
        <Button
          title="Archive project"
          onClick={() =>
            toasts.show({
              role: 'success',
              title: 'Project archived',
              description: 'It no longer counts towards your plan.',
            })
          }
        />
        <Toaster {...args} />
      </>
    );
  },
};

/** The role chooses the icon. A `danger` toast is announced at once. */
export const Roles: Story = {
  ...withToaster,
  render: () => (
    <div className="flex flex-wrap gap-2">
      {(['success', 'warning', 'danger', 'info'] as const).map((role) => (
        <Button key={role} role={role} title={role} onClick={() => toast({ role, title: 'Build 482 has finished' })} />
      ))}
    </div>
  ),
};

/** One action closes the toast after its handler has run. */
export const OfferUndo: Story = {
  ...withToaster,
  render: function Render() {
    const [isArchived, setArchived] = useState(false);
    function archive() {
      setArchived(true);
      toast({ title: 'Order archived', action: { label: 'Undo', onClick: () => setArchived(false) } });
    }
    return <Button title={isArchived ? 'Archived' : 'Archive order'} onClick={archive} />;
  },
};

/** One toast shows the wait, and then the outcome. */
export const FollowARequest: Story = {
  ...withToaster,
  render: () => (
    <Button
      title="Export"
      onClick={() =>
        toast.promise(wait(1500), { loading: 'Exporting', success: 'Exported', error: 'The export failed' })
      }
    />
  ),
};

/** `timeout: 0` keeps it, and the same `id` replaces it. */
export const StayUntilClosed: Story = {
  ...withToaster,
  render: () => (
    <Button
      title="Go offline"
      onClick={() => toast({ id: 'network', role: 'danger', title: 'You are offline', timeout: 0 })}
    />
  ),
};

export const Shown: Story = {
  ...Roles,
  tags: ['!autodocs'],
  play: async ({ canvas, userEvent }) => {
    toast({ title: 'Order archived', description: 'It left the list.', action: { label: 'Undo', onClick: fn() } });
    for (const button of canvas.getAllByRole('button').slice(1, 3)) await userEvent.click(button);
  },
};
