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
  Field,
  Input,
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

/** Build it from the parts of `Dialog` when the button must wait for something. */
export const TypeToConfirm: Story = {
  render: function Render() {
    const [name, setName] = useState('');
    return (
      <AlertDialog onOpenChange={() => setName('')}>
        <DialogTrigger role="danger">Close workspace</DialogTrigger>
        <DialogContent>
          <DialogTitle>Close this workspace?</DialogTitle>
          <Field label="Type harbour to confirm">
            <Input value={name} onChange={({ target }) => setName(target.value)} />
          </Field>
          <DialogFooter>
            <DialogClose>Cancel</DialogClose>
            <DialogClose role="danger" variant="solid" disabled={name !== 'harbour'}>
              Close workspace
            </DialogClose>
          </DialogFooter>
        </DialogContent>
      </AlertDialog>
    );
  },
};

export const Open: Story = { tags: ['!autodocs'], args: { ...Default.args, defaultOpen: true } };
