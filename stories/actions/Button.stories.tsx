import { boolean, select, text, withKnobs } from '@storybook/addon-knobs';
import type { Decorator, Meta, StoryObj } from '@storybook/react-vite';
import { useState } from 'react';
import { Button, lightTheme, themeRoles, useTheme } from 'rolewind';
import { fn } from 'storybook/test';
import { SIZES, wait } from '../support/data';
import { ChevronForward, Plus } from '../support/icons';

const meta: Meta<typeof Button> = {
  title: 'Actions/Button',
  component: Button,
  args: { onClick: fn() },
  argTypes: { role: { control: 'select', options: themeRoles(lightTheme) } },
};
export default meta;

type Story = StoryObj<typeof Button>;

const VARIANTS = ['soft', 'solid', 'outline', 'ghost'] as const;

/** Give a screen one solid button, and keep the others quiet. */
export const FormActions: Story = {
  args: { role: 'action', variant: 'solid', title: 'Publish' },
  render: (args) => (
    <div className="flex flex-wrap gap-2">
      <Button {...args} />
      <Button variant="outline" title="Save draft" />
      <Button variant="ghost" title="Cancel" />
    </div>
  ),
};

/** Open this story from the sidebar, and change it in the Knobs panel. */
export const Action: Story = {
  decorators: [withKnobs as Decorator],
  // React escapes the label already; the addon would do it a second time.
  parameters: { controls: { disable: true }, knobs: { escapeHTML: false } },
  render: (args) => (
    <Button
      {...args}
      role="action"
      title={text('Title', 'Login')}
      variant={select('Variant', VARIANTS, 'soft')}
      size={select('Size', SIZES, 'md')}
      loading={boolean('Loading', false)}
      disabled={boolean('Disabled', false)}
    />
  ),
};

/** The theme's second colour, with the same knobs. */
export const SecondaryAction: Story = {
  ...Action,
  render: (args) => (
    <Button
      {...args}
      role="secondaryAction"
      title={text('Title', 'Sign up')}
      variant={select('Variant', VARIANTS, 'soft')}
      size={select('Size', SIZES, 'md')}
      loading={boolean('Loading', false)}
      disabled={boolean('Disabled', false)}
    />
  ),
};

export const Playground: Story = {
  tags: ['!autodocs'],
  args: { title: 'Save changes', role: 'action', variant: 'solid', size: 'md' },
};

/** `role` says what a button means, and `variant` how loud it is. */
export const RolesAndVariants: Story = {
  render: function Render(args) {
    const roles = themeRoles(useTheme());
    return (
      <div className="grid gap-3">
        {VARIANTS.map((variant) => (
          <div key={variant} className="flex flex-wrap gap-3">
            {roles.map((role) => (
              <Button key={role} {...args} role={role} variant={variant} title={role} />
            ))}
          </div>
        ))}
      </div>
    );
  },
};

/** An icon goes before or after the label. With no label, give the button an `aria-label`. */
export const SizesAndIcons: Story = {
  args: { role: 'action' },
  render: (args) => (
    <div className="grid gap-3">
      {SIZES.map((size) => (
        <div key={size} className="flex flex-wrap items-center gap-3">
          <Button {...args} size={size} variant="solid" icon={<Plus />} title="New project" />
          <Button {...args} size={size} endIcon={<ChevronForward />} title="Continue" />
          <Button {...args} size={size} variant="outline" icon={<Plus />} aria-label="Add" />
        </div>
      ))}
    </div>
  ),
};

/** It keeps its width, its name and the focus, and cannot be pressed. */
export const Loading: Story = { args: { title: 'Save changes', role: 'action', variant: 'solid', loading: true } };

/** To say why it is disabled, put it in a `Tooltip`. */
export const Disabled: Story = { args: { title: 'Save changes', role: 'action', disabled: true } };

/** Set `loading` while the request runs, so that a second press does nothing. */
export const WaitForARequest: Story = {
  render: function Render() {
    const [isSaving, setSaving] = useState(false);
    async function save() {
      setSaving(true);
      try {
        await wait(1500);
      } finally {
        setSaving(false);
      }
    }
    return <Button role="action" variant="solid" title="Save changes" loading={isSaving} onClick={save} />;
  },
};

/** `render` takes an `a`, or your router's link. */
export const AsLink: Story = {
  args: { title: 'Read the docs', variant: 'outline' },
  render: (args) => <Button {...args} render={<a href="#docs" />} />,
};
