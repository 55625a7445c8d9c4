import type { Meta, StoryObj } from '@storybook/react-vite';
import { useState } from 'react';
import {
  Card,
  CardBody,
  CardTitle,
  ContextMenu,
  DropdownCheckboxItem,
  DropdownContent,
  DropdownItem,
  DropdownSubmenu,
  DropdownSubmenuTrigger,
} from 'rolewind';
import { fn } from 'storybook/test';

const meta: Meta<typeof ContextMenu> = { title: 'Actions/ContextMenu', component: ContextMenu };
export default meta;

type Story = StoryObj<typeof ContextMenu>;

/** A file with its actions. Offer them somewhere in view too, since few people look for this menu. */
export const Default: Story = {
  args: {
    options: ['Open', 'Rename', { value: 'Share', disabled: true }, { value: 'Delete', role: 'danger' }],
    onOptionSelect: fn(),
  },
  render: (args) => (
    <ContextMenu {...args}>
      <Card className="max-w-sm">
        <CardTitle>Budget.xlsx</CardTitle>
        <CardBody>Right-click here, or press Shift+F10.</CardBody>
      </Card>
    </ContextMenu>
  ),
};

/** `content` takes the same parts as a `Dropdown`. */
export const WithASubmenu: Story = {
  render: () => (
    <ContextMenu
      content={
        <>
          <DropdownCheckboxItem defaultChecked>Pinned</DropdownCheckboxItem>
          <DropdownSubmenu>
            <DropdownSubmenuTrigger>Move to</DropdownSubmenuTrigger>
            <DropdownContent>
              <DropdownItem>Archive</DropdownItem>
              <DropdownItem>Shared</DropdownItem>
            </DropdownContent>
          </DropdownSubmenu>
        </>
      }
    >
      <Card className="max-w-sm">Meeting notes</Card>
    </ContextMenu>
  ),
};

/** The browser's own menu opens instead. */
export const Disabled: Story = {
  args: { disabled: true, options: ['Rename'], children: <Card className="max-w-sm">A locked file</Card> },
};

/** Give each row its own menu, and the handler knows its row. */
export const OneForEachRow: Story = {
  render: function Render() {
    const [files, setFiles] = useState(['Budget.xlsx', 'Logo.svg', 'Terms.pdf']);
    return (
      <div className="grid max-w-sm gap-2">
        {files.map((file) => (
          <ContextMenu
            key={file}
            options={[{ value: 'Delete', role: 'danger' }]}
            onOptionSelect={() => setFiles(files.filter((each) => each !== file))}
          >
            <Card size="sm">{file}</Card>
          </ContextMenu>
        ))}
      </div>
    );
  },
};
