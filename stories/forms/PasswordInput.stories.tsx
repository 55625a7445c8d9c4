import type { Meta, StoryObj } from '@storybook/react-vite';
import { useState } from 'react';
import { Button, Field, Input, PasswordInput, Progress } from 'rolewind';
import { SIZES } from '../support/data';

const meta: Meta<typeof PasswordInput> = { title: 'Forms/PasswordInput', component: PasswordInput };
export default meta;

type Story = StoryObj<typeof PasswordInput>;

/** A sign-in form that password managers can fill. */
export const Default: Story = {
  args: { name: 'password' },
  render: (args) => (
    <form className="grid max-w-sm gap-4" onSubmit={(event) => event.preventDefault()}>
      <Field label="Email">
        <Input type="email" name="email" autoComplete="username" />
      </Field>
      <Field label="Password">
        <PasswordInput {...args} />
      </Field>
      <Button type="submit" role="action" variant="solid" title="Sign in" />
    </form>
  ),
};

/** Each size matches an `Input` of that size. */
export const Sizes: Story = {
  render: () => (
    <div className="grid max-w-sm gap-3">
      {SIZES.map((size) => (
        <PasswordInput key={size} size={size} aria-label="Password" placeholder="Password" />
      ))}
    </div>
  ),
};

/** The `Field` around it marks it as invalid or disabled. */
export const States: Story = {
  render: () => (
    <div className="grid max-w-sm gap-4">
      <Field label="Password" error="That password is wrong.">
        <PasswordInput defaultValue="example" />
      </Field>
      <Field label="Old password" disabled>
        <PasswordInput />
      </Field>
    </div>
  ),
};

/** `new-password` makes a password manager offer one. */
export const ChooseANewOne: Story = {
  render: function Render() {
    const [password, setPassword] = useState('');
    return (
      <div className="grid max-w-sm gap-3">
        <Field label="New password" description="Use 12 characters or more.">
          <PasswordInput
            autoComplete="new-password"
            minLength={12}
            value={password}
            onChange={({ target }) => setPassword(target.value)}
          />
        </Field>
        <Progress aria-label="Length" size="sm" value={password.length} max={12} />
      </div>
    );
  },
};
