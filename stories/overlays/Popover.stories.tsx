import type { Meta, StoryObj } from '@storybook/react-vite';
import { useState } from 'react';
import {
  Button,
  Input,
  Popover,
  PopoverClose,
  PopoverContent,
  PopoverDescription,
  PopoverTitle,
  PopoverTrigger,
} from 'rolewind';
import { InfoCircle } from '../support/icons';

const meta: Meta<typeof Popover> = {
  title: 'Overlays/Popover',
  component: Popover,
  subcomponents: { PopoverTrigger, PopoverContent, PopoverTitle, PopoverDescription, PopoverClose },
};
export default meta;

type Story = StoryObj<typeof Popover>;

/** A small task beside the button that starts it. */
export const Default: Story = {
  args: {
    trigger: 'Share',
    title: 'Share this project',
    description: 'Anyone with the link can view it.',
    children: <Input aria-label="Link" size="sm" readOnly value="https://example.com/atlas" />,
  },
};

/** It moves to the other side when there is no room. */
export const Sides: Story = {
  render: () => (
    <div className="flex flex-wrap gap-2">
      {(['top', 'bottom', 'inline-start', 'inline-end'] as const).map((side) => (
        <Popover key={side} side={side} size="sm" trigger={side} title="Build 482" description="It passed." />
      ))}
    </div>
  ),
};

/** Unlike a tooltip, it also opens on a touch screen. */
export const ExplainATerm: Story = {
  args: {
    trigger: <Button variant="ghost" size="sm" icon={<InfoCircle />} aria-label="About net revenue" />,
    title: 'Net revenue',
    description: 'What customers paid, less refunds and tax.',
  },
};

/** Control `open` to close it when its form is submitted. */
export const EditInPlace: Story = {
  render: function Render() {
    const [isOpen, setOpen] = useState(false);
    const [name, setName] = useState('Atlas');
    return (
      <Popover trigger={name} title="Rename" align="start" open={isOpen} onOpenChange={setOpen}>
        <form
          className="flex gap-2"
          onSubmit={(event) => {
            event.preventDefault();
            setName(String(new FormData(event.currentTarget).get('name')));
            setOpen(false);
          }}
        >
          <Input name="name" aria-label="Name" size="sm" defaultValue={name} required />
          <Button type="submit" size="sm" role="action" variant="solid" title="Save" />
        </form>
      </Popover>
    );
  },
};

/** Use the parts for a layout of your own. */
export const FromParts: Story = {
  render: () => (
    <Popover>
      <PopoverTrigger>Share</PopoverTrigger>
      <PopoverContent>
        <PopoverTitle>Share this page</PopoverTitle>
        <PopoverDescription>Anyone with the link can read it.</PopoverDescription>
        <PopoverClose>Done</PopoverClose>
      </PopoverContent>
    </Popover>
  ),
};

export const Open: Story = { tags: ['!autodocs'], args: { ...Default.args, defaultOpen: true } };
