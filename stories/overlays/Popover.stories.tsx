import type { Meta, StoryObj } from '@storybook/react-vite';
import {
  Input,
  Popover,
  PopoverClose,
  PopoverContent,
  PopoverDescription,
  PopoverTitle,
  PopoverTrigger,
} from 'rolewind';

const meta: Meta<typeof Popover> = { title: 'Overlays/Popover', component: Popover, subcomponents: { PopoverContent } };
export default meta;

type Story = StoryObj<typeof Popover>;

export const Default: Story = {
  args: {
    trigger: 'Share',
    title: 'Share this project',
    description: 'Anyone with the link can view it.',
    children: <Input aria-label="Link" size="sm" readOnly value="https://example.com/atlas" />,
  },
};

export const Open: Story = { tags: ['!autodocs'], args: { ...Default.args, defaultOpen: true } };

export const FromParts: StoryObj = {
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
