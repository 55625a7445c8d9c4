import type { Meta, StoryObj } from '@storybook/react-vite';
import { useState } from 'react';
import {
  AlertDialog,
  Button,
  DialogClose,
  DialogContent,
  DialogFooter,
  DialogTitle,
  DialogTrigger,
  Dropdown,
} from 'rolewind';
import { wait } from '../support/data';
import { Trash } from '../support/icons';

const meta: Meta<typeof AlertDialog> = { title: 'Overlays/AlertDialog', component: AlertDialog };
export default meta;

type Story = StoryObj<typeof AlertDialog>;

/** Ask before something that cannot be undone. The dialog stays until the promise resolves. */
export const Default: Story = {
  args: {
    trigger: <Button role="danger" icon={<Trash />} title="Delete project" />,
    role: 'danger',
    title: 'Delete this project?',
    description: 'Its builds and logs go with it. This cannot be undone.',
    confirmLabel: 'Delete',
    onConfirm: () => wait(1000),
  },
};

/** Name the two outcomes. `role` colours the button that confirms. */
export const OwnLabels: Story = {
  args: {
    trigger: 'Publish',
    role: 'action',
    size: 'sm',
    title: 'Publish to 1,204 readers?',
    confirmLabel: 'Publish now',
    cancelLabel: 'Keep editing',
  },
};

/** Render it beside the menu, and control `open`. */
export const FromAMenu: Story = {
  render: function Render() {
    const [isAsking, setAsking] = useState(false);
    return (
      <>
        <Dropdown
          label="Options"
          options={['Rename', { value: 'Delete', role: 'danger' }]}
          onOptionSelect={(action) => setAsking(action === 'Delete')}
        />
        <AlertDialog
          open={isAsking}
          onOpenChange={setAsking}
          role="danger"
          title="Delete Atlas?"
          confirmLabel="Delete"
          onConfirm={() => wait(1000)}
        />
      </>
    );
  },
};

/** The button waits until the name is typed. If `onConfirm` fails, the dialog says why. */
export const TypeToConfirm: Story = {
  args: {
    trigger: <Button role="danger" title="Close workspace" />,
    role: 'danger',
    title: 'Close this workspace?',
    typeToConfirm: 'harbour',
    confirmLabel: 'Close workspace',
    onConfirm: () => wait(1000).then(() => Promise.reject(new Error('Harbour has an unpaid invoice.'))),
  },
};

/** Build it from the parts of `Dialog` when it needs other buttons. */
export const FromParts: Story = {
  render: () => (
    <AlertDialog>
      <DialogTrigger>Leave</DialogTrigger>
      <DialogContent>
        <DialogTitle>Save your changes?</DialogTitle>
        <DialogFooter>
          <DialogClose>Cancel</DialogClose>
          <DialogClose role="danger">Discard</DialogClose>
          <DialogClose role="action" variant="solid">
            Save
          </DialogClose>
        </DialogFooter>
      </DialogContent>
    </AlertDialog>
  ),
};

export const Open: Story = { tags: ['!autodocs'], args: { ...Default.args, defaultOpen: true } };
