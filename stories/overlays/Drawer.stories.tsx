import type { Meta, StoryObj } from '@storybook/react-vite';
import { useState } from 'react';
import {
  Button,
  CheckboxGroup,
  DescriptionList,
  Drawer,
  DrawerClose,
  DrawerContent,
  DrawerDescription,
  DrawerFooter,
  DrawerTitle,
  DrawerTrigger,
  Field,
  RadioGroup,
  Switch,
} from 'rolewind';
import { PROJECTS } from '../support/data';

const meta: Meta<typeof Drawer> = {
  title: 'Overlays/Drawer',
  component: Drawer,
  subcomponents: { DrawerTrigger, DrawerContent, DrawerTitle, DrawerDescription, DrawerFooter, DrawerClose },
};
export default meta;

type Story = StoryObj<typeof Drawer>;

/** Filters beside the list that they narrow. */
export const Default: Story = {
  args: {
    trigger: 'Filters',
    title: 'Filters',
    description: 'Narrow the list of projects.',
    side: 'end',
    children: (
      <div className="grid gap-4">
        <Field label="Region">
          <CheckboxGroup options={['Frankfurt', 'Tokyo', 'Dublin']} />
        </Field>
        <Switch label="Live projects only" defaultChecked />
      </div>
    ),
    footer: (
      <DrawerClose role="action" variant="solid">
        Apply
      </DrawerClose>
    ),
  },
};

/** `start` and `end` follow the reading direction. */
export const Sides: Story = {
  render: () => (
    <div className="flex flex-wrap gap-2">
      {(['start', 'end', 'top', 'bottom'] as const).map((side) => (
        <Drawer key={side} side={side} trigger={side} title="Notifications" description="You have read them all." />
      ))}
    </div>
  ),
};

/** On a phone, a sheet at the bottom is within reach of the thumb. */
export const Bottom: Story = {
  args: {
    side: 'bottom',
    trigger: 'Sort',
    title: 'Sort by',
    children: <RadioGroup aria-label="Sort by" options={['Newest', 'Price', 'Name']} defaultValue="Newest" />,
  },
};

/** One drawer serves a whole list. Keep the row while it closes. */
export const DetailsOfARow: Story = {
  render: function Render() {
    const [project, setProject] = useState(PROJECTS[0]);
    const [isOpen, setOpen] = useState(false);
    return (
      <div className="flex flex-wrap gap-2">
        {PROJECTS.map((each) => (
          <Button
            key={each.id}
            variant="outline"
            title={each.name}
            onClick={() => {
              setProject(each);
              setOpen(true);
            }}
          />
        ))}
        <Drawer open={isOpen} onOpenChange={setOpen} title={project?.name}>
          <DescriptionList
            items={[
              { label: 'Region', value: project?.region },
              { label: 'Builds', value: project?.builds },
            ]}
          />
        </Drawer>
      </div>
    );
  },
};

/** Use the parts for a layout of your own. */
export const FromParts: Story = {
  render: () => (
    <Drawer>
      <DrawerTrigger>Details</DrawerTrigger>
      <DrawerContent>
        <DrawerTitle>Build 482</DrawerTitle>
        <DrawerDescription>It finished in 41 seconds.</DrawerDescription>
        <DrawerFooter>
          <DrawerClose>Done</DrawerClose>
        </DrawerFooter>
      </DrawerContent>
    </Drawer>
  ),
};

export const Open: Story = { tags: ['!autodocs'], args: { ...Default.args, defaultOpen: true } };
