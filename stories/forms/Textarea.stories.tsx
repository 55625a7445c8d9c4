import type { Meta, StoryObj } from '@storybook/react-vite';
import { useState } from 'react';
import { Field, Textarea } from 'rolewind';

const meta: Meta<typeof Textarea> = { title: 'Forms/Textarea', component: Textarea };
export default meta;

type Story = StoryObj<typeof Textarea>;

/** Several lines of text. */
export const Default: Story = {
  args: { name: 'notes', placeholder: 'Leave it with the neighbour', rows: 3 },
  render: (args) => (
    <Field label="Delivery notes" description="The driver sees these." className="max-w-sm">
      <Textarea {...args} />
    </Field>
  ),
};

/** The `Field` around it marks it as invalid or disabled. */
export const States: Story = {
  render: () => (
    <div className="grid max-w-sm gap-4">
      <Field label="Reason" error="Say why you are sending it back.">
        <Textarea />
      </Field>
      <Field label="Reply" disabled>
        <Textarea defaultValue="This ticket is closed." />
      </Field>
    </div>
  ),
};

/** `autoGrow` adds lines as they are typed. A class sets the limit. */
export const GrowWithTheText: Story = {
  render: () => (
    <Field label="Comment" className="max-w-sm">
      <Textarea autoGrow className="max-h-48" />
    </Field>
  ),
};

/** Put the count in the field's description. */
export const CountTheCharacters: Story = {
  render: function Render() {
    const [bio, setBio] = useState('');
    return (
      <Field label="About you" description={`${bio.length} of 160`} className="max-w-sm">
        <Textarea maxLength={160} value={bio} onChange={({ target }) => setBio(target.value)} />
      </Field>
    );
  },
};
