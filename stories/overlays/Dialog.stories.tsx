import type { Meta, StoryObj } from '@storybook/react-vite';
import {
  Dialog,
  DialogClose,
  DialogContent,
  DialogDescription,
  DialogFooter,
  DialogTitle,
  DialogTrigger,
  Field,
  Input,
} from 'rolewind';
import { fn } from 'storybook/test';

const meta: Meta<typeof Dialog> = { title: 'Overlays/Dialog', component: Dialog, subcomponents: { DialogContent } };
export default meta;

type Story = StoryObj<typeof Dialog>;

export const Default: Story = {
  args: {
    trigger: 'Rename',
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
