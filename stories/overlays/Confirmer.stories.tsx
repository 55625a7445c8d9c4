import type { Meta, StoryObj } from '@storybook/react-vite';
import { useState } from 'react';
import { Button, confirm, Confirmer, Dropdown, Text } from 'rolewind';
import { wait } from '../support/data';

const meta: Meta<typeof Confirmer> = { title: 'Overlays/Confirmer', component: Confirmer };
export default meta;

type Story = StoryObj<typeof Confirmer>;

/** Render one `Confirmer` in your app, and await `confirm` from anywhere. */
export const Default: Story = {
  render: function Render(args) {
    const [status, setStatus] = useState('Atlas is live.');
    async function archive() {
      const isSure = await confirm({
        title: 'Archive Atlas?',
        description: 'Its address stops answering until you restore it.',
        confirmLabel: 'Archive',
      });
      if (isSure) setStatus('Atlas is archived.');
    }
    return (
      <div className="flex items-center gap-4">
        <Button title="Archive project" onClick={archive} />
        <Text>{status}</Text>
        <Confirmer {...args} />
      </div>
    );
  },
};

/** From a menu, with a name to type. The question stays, busy, until `onConfirm` is done. */
export const FromAMenu: Story = {
  render: () => (
    <>
      <Dropdown
        label="Options"
        options={[{ value: 'Delete', role: 'danger' }]}
        onOptionSelect={() =>
          confirm({
            title: 'Delete Atlas?',
            role: 'danger',
            confirmLabel: 'Delete',
            typeToConfirm: 'atlas',
            onConfirm: () => wait(1000),
          })
        }
      />
      <Confirmer />
    </>
  ),
};

/** A failure is shown in the question, and the user can try again. */
export const Failure: Story = {
  render: () => (
    <>
      <Button
        title="Publish"
        onClick={() =>
          confirm({
            title: 'Publish to 1,204 readers?',
            onConfirm: () => wait(1000).then(() => Promise.reject(new Error('The mail service did not answer.'))),
          })
        }
      />
      <Confirmer />
    </>
  ),
};
