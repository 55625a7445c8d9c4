import type { Meta, StoryObj } from '@storybook/react-vite';
import { Field, TagsInput } from 'rolewind';
import { fn } from 'storybook/test';
import { SIZES } from '../support/data';

const meta: Meta<typeof TagsInput> = { title: 'Forms/TagsInput', component: TagsInput };
export default meta;

type Story = StoryObj<typeof TagsInput>;

/** Free words. To choose from a list, use `Combobox` with `multiple`. */
export const Default: Story = {
  args: { name: 'labels', defaultValue: ['urgent', 'gift'], onValueChange: fn() },
  render: (args) => (
    <Field label="Labels" description="Press Enter after each." className="max-w-sm">
      <TagsInput {...args} />
    </Field>
  ),
};

/** Each size matches an `Input` of that size. */
export const Sizes: Story = {
  render: () => (
    <div className="grid max-w-sm gap-3">
      {SIZES.map((size) => (
        <TagsInput key={size} size={size} aria-label="Labels" defaultValue={['urgent']} />
      ))}
    </div>
  ),
};

/** The `Field` around it marks it as invalid or disabled. */
export const States: Story = {
  render: () => (
    <div className="grid max-w-sm gap-4">
      <Field label="Keywords" error="Add at least one.">
        <TagsInput />
      </Field>
      <Field label="Regions" disabled>
        <TagsInput defaultValue={['Europe']} />
      </Field>
    </div>
  ),
};

/** A pasted list is split at `separators`. Text that `validate` refuses stays, to be corrected. */
export const InviteByEmail: Story = {
  render: () => (
    <Field label="Invite" description="Up to five addresses." className="max-w-sm">
      <TagsInput
        separators=",; "
        maxTags={5}
        defaultValue={['sales@example.com']}
        validate={(tag) => (tag.includes('@') ? null : 'An address needs an @.')}
      />
    </Field>
  ),
};
