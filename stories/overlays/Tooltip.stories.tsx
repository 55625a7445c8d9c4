import type { Meta, StoryObj } from '@storybook/react-vite';
import { Button, Dropdown, Kbd, Tooltip } from 'rolewind';
import { Dots, Plus, Search } from '../support/icons';

const meta: Meta<typeof Tooltip> = { title: 'Overlays/Tooltip', component: Tooltip };
export default meta;

type Story = StoryObj<typeof Tooltip>;

/** Say what an icon does. Point at the button, or give it the focus. */
export const Default: Story = {
  args: {
    content: 'Add a project',
    side: 'bottom',
    children: <Button variant="outline" icon={<Plus />} aria-label="Add" />,
  },
};

/** It moves to the other side when there is no room. */
export const Sides: Story = {
  render: () => (
    <div className="flex flex-wrap gap-2">
      {(['top', 'bottom', 'inline-start', 'inline-end'] as const).map((side) => (
        <Tooltip key={side} side={side} content="Saved a minute ago">
          <Button title={side} />
        </Tooltip>
      ))}
    </div>
  ),
};

/** The pointer and the keyboard can still reach the hint. */
export const OnADisabledButton: Story = {
  args: {
    content: 'Add a payment method first',
    children: <Button role="action" variant="solid" title="Upgrade" disabled />,
  },
};

/** `content` takes elements too. */
export const ShowAShortcut: Story = {
  render: () => (
    <Tooltip
      content={
        <>
          Search <Kbd size="sm">/</Kbd>
        </>
      }
    >
      <Button variant="ghost" icon={<Search />} aria-label="Search" />
    </Tooltip>
  ),
};

/** Put it around an overlay, and it describes that overlay's button. */
export const AroundAMenu: Story = {
  render: () => (
    <Tooltip content="More actions">
      <Dropdown variant="ghost" icon={<Dots />} aria-label="More" options={['Rename', 'Duplicate']} />
    </Tooltip>
  ),
};

export const Open: Story = { tags: ['!autodocs'], args: { ...Default.args, defaultOpen: true } };
