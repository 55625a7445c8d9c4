import type { Meta, StoryObj } from '@storybook/react-vite';
import { DescriptionList, Input, Kbd, Text } from 'rolewind';
import { SIZES } from '../support/data';

const meta: Meta<typeof Kbd> = { title: 'Display/Kbd', component: Kbd };
export default meta;

type Story = StoryObj<typeof Kbd>;

/** A shortcut within a sentence. */
export const Shortcut: Story = {
  render: (args) => (
    <Text size="sm">
      Press <Kbd {...args}>Ctrl</Kbd> <Kbd {...args}>K</Kbd> to search.
    </Text>
  ),
};

/** Match the text around it. */
export const Sizes: Story = {
  render: () => (
    <div className="flex items-center gap-2">
      {SIZES.map((size) => (
        <Kbd key={size} size={size}>
          Esc
        </Kbd>
      ))}
    </div>
  ),
};

/** It only shows the key. Your app binds it. */
export const InASearchField: Story = {
  render: () => (
    <Input aria-label="Search" placeholder="Search" className="max-w-sm" trailing={<Kbd size="sm">/</Kbd>} />
  ),
};

/** For a help panel. */
export const AListOfShortcuts: Story = {
  render: () => (
    <DescriptionList
      items={[
        { label: 'New order', value: <Kbd>N</Kbd> },
        { label: 'Close', value: <Kbd>Esc</Kbd> },
      ]}
    />
  ),
};
