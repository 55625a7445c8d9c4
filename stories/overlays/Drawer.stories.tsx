import type { Meta, StoryObj } from '@storybook/react-vite';
import {
  Drawer,
  DrawerClose,
  DrawerContent,
  DrawerDescription,
  DrawerFooter,
  DrawerTitle,
  DrawerTrigger,
  Switch,
} from 'rolewind';

const meta: Meta<typeof Drawer> = { title: 'Overlays/Drawer', component: Drawer, subcomponents: { DrawerContent } };
export default meta;

type Story = StoryObj<typeof Drawer>;

export const Default: Story = {
  args: {
    trigger: 'Filters',
    title: 'Filters',
    description: 'Narrow the list of projects.',
    side: 'end',
    children: <Switch label="Live projects only" defaultChecked />,
    footer: (
      <DrawerClose role="action" variant="solid">
        Apply
      </DrawerClose>
    ),
  },
};

export const Bottom: Story = { args: { ...Default.args, side: 'bottom' } };

export const Open: Story = { tags: ['!autodocs'], args: { ...Default.args, defaultOpen: true } };

export const FromParts: StoryObj = {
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
