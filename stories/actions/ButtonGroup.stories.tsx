import type { Meta, StoryObj } from '@storybook/react-vite';
import { useState } from 'react';
import { Button, ButtonGroup, Dropdown, Text } from 'rolewind';
import { ChevronDown } from '../support/icons';

const meta: Meta<typeof ButtonGroup> = { title: 'Actions/ButtonGroup', component: ButtonGroup };
export default meta;

type Story = StoryObj<typeof ButtonGroup>;

/** Related actions, joined into one bar. */
export const Outline: Story = {
  args: { variant: 'outline', 'aria-label': 'Message' },
  render: (args) => (
    <ButtonGroup {...args}>
      <Button title="Reply" />
      <Button title="Forward" />
      <Button title="Archive" />
    </ButtonGroup>
  ),
};

/** The group's `variant`, `role` and `size` go to each button. */
export const VariantsAndSizes: Story = {
  render: () => (
    <div className="grid justify-items-start gap-3">
      <ButtonGroup size="sm" variant="outline">
        <Button title="Undo" />
        <Button title="Redo" />
      </ButtonGroup>
      <ButtonGroup role="action">
        <Button title="Undo" />
        <Button title="Redo" />
      </ButtonGroup>
      <ButtonGroup size="lg" role="action" variant="solid">
        <Button title="Undo" />
        <Button title="Redo" />
      </ButtonGroup>
    </div>
  ),
};

/** Put the usual action first, and the rarer ones in a menu. */
export const SplitButton: Story = {
  args: { variant: 'solid', role: 'action' },
  render: (args) => (
    <ButtonGroup {...args}>
      <Button title="Publish" />
      <Dropdown icon={<ChevronDown />} aria-label="More ways to publish" options={['Schedule', 'Save as draft']} />
    </ButtonGroup>
  ),
};

/** Disable one button at each end. `disabled` on the group disables all. */
export const StepThroughRecords: Story = {
  render: function Render() {
    const [at, setAt] = useState(1);
    return (
      <div className="flex flex-wrap items-center gap-3">
        <ButtonGroup variant="outline" aria-label="Orders">
          <Button title="Previous" disabled={at === 1} onClick={() => setAt(at - 1)} />
          <Button title="Next" disabled={at === 5} onClick={() => setAt(at + 1)} />
        </ButtonGroup>
        <Text size="sm" variant="muted">
          Order {at} of 5
        </Text>
      </div>
    );
  },
};
