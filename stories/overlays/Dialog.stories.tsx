import type { Meta, StoryObj } from '@storybook/react-vite';
import { useState } from 'react';
import {
  Button,
  Dialog,
  DialogClose,
  DialogContent,
  DialogDescription,
  DialogFooter,
  DialogTitle,
  DialogTrigger,
  Field,
  Input,
  Text,
} from 'rolewind';
import { fn } from 'storybook/test';
import { COUNTRIES, SIZES, wait } from '../support/data';

const meta: Meta<typeof Dialog> = {
  title: 'Overlays/Dialog',
  component: Dialog,
  subcomponents: { DialogTrigger, DialogContent, DialogTitle, DialogDescription, DialogFooter, DialogClose },
};
export default meta;

type Story = StoryObj<typeof Dialog>;

/** Change one thing without leaving the page. */
export const Default: Story = {
  args: {
    trigger: 'Rename project',
    title: 'Rename project',
    description: 'Links to the old name keep working.',
    children: (
      <Field label="Name">
        <Input defaultValue="Atlas" />
      </Field>
    ),
    footer: (
      <>
        <DialogClose>Cancel</DialogClose>
        <DialogClose role="action" variant="solid">
          Save
        </DialogClose>
      </>
    ),
    onOpenChange: fn(),
  },
};

/** `size` sets its largest width. */
export const Sizes: Story = {
  render: () => (
    <div className="flex gap-2">
      {SIZES.map((size) => (
        <Dialog key={size} size={size} trigger={size} title="Build 482" description="It finished in 41 seconds." />
      ))}
    </div>
  ),
};

/** Control `open`, and close it only once the request has succeeded. */
export const SubmitAForm: Story = {
  render: function Render() {
    const [isOpen, setOpen] = useState(false);
    const [isSending, setSending] = useState(false);
    return (
      <Dialog trigger="Invite" title="Invite a teammate" open={isOpen} onOpenChange={setOpen} disablePointerDismissal>
        <form
          className="grid gap-4"
          onSubmit={async (event) => {
            event.preventDefault();
            setSending(true);
            await wait(1000);
            setSending(false);
            setOpen(false);
          }}
        >
          <Field label="Email" required>
            <Input type="email" name="email" />
          </Field>
          <DialogFooter>
            <DialogClose>Cancel</DialogClose>
            <Button type="submit" role="action" variant="solid" title="Send invite" loading={isSending} />
          </DialogFooter>
        </form>
      </Dialog>
    );
  },
};

/** Content that is taller than the screen scrolls. */
export const LongContent: Story = {
  render: () => (
    <Dialog trigger="Where we deliver" title="Where we deliver" footer={<DialogClose>Done</DialogClose>}>
      {COUNTRIES.map((name) => (
        <Text key={name} className="py-3">
          {name}
        </Text>
      ))}
    </Dialog>
  ),
};

/** `classNames` reaches any part, also the backdrop in the portal. */
export const StyleAPart: Story = {
  args: {
    trigger: 'What is new',
    title: 'Version 2',
    description: 'Orders now export to CSV.',
    classNames: { 'dialog-title': 'text-2xl', backdrop: 'backdrop-blur-sm' },
  },
};

/** Use the parts for a layout of your own. */
export const FromParts: Story = {
  render: () => (
    <Dialog>
      <DialogTrigger variant="outline">Details</DialogTrigger>
      <DialogContent size="sm">
        <DialogTitle>Build 482</DialogTitle>
        <DialogDescription>It finished in 41 seconds.</DialogDescription>
        <DialogFooter>
          <DialogClose>Done</DialogClose>
        </DialogFooter>
      </DialogContent>
    </Dialog>
  ),
};

export const Open: Story = { tags: ['!autodocs'], args: { ...Default.args, defaultOpen: true } };
