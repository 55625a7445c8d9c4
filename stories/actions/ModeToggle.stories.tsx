import type { Meta, StoryObj } from '@storybook/react-vite';
import { Card, Field, ModeToggle, SegmentedControl, Text, useMode } from 'rolewind';

const meta: Meta<typeof ModeToggle> = {
  title: 'Actions/ModeToggle',
  component: ModeToggle,
  globals: { theme: 'follow-mode' },
  tags: ['own-theme'],
};
export default meta;

type Story = StoryObj<typeof ModeToggle>;

/** In an app's header. It needs a provider that has a `darkTheme`. */
export const Default: Story = {
  args: { variant: 'outline' },
  render: (args) => (
    <Card size="sm" className="max-w-sm flex-row items-center justify-between">
      <Text weight="semibold">Harbour</Text>
      <ModeToggle {...args} />
    </Card>
  ),
};

/** It takes the props of `Button`. */
export const VariantsAndStates: Story = {
  render: () => (
    <div className="flex items-center gap-2">
      <ModeToggle size="sm" variant="ghost" />
      <ModeToggle role="action" variant="soft" />
      <ModeToggle size="lg" variant="outline" />
      <ModeToggle disabled />
    </div>
  ),
};

/** Leave out the system's mode. */
export const LightOrDark: Story = { args: { modes: ['light', 'dark'] } };

/** `useMode` gives any other control the same job. */
export const OnASettingsPage: Story = {
  render: function Render() {
    const { mode, setMode } = useMode();
    return (
      <Field label="Appearance">
        <SegmentedControl
          options={[
            { value: 'light', label: 'Light' },
            { value: 'dark', label: 'Dark' },
            { value: 'system', label: 'System' },
          ]}
          value={mode}
          onValueChange={(value) => setMode(value as typeof mode)}
        />
      </Field>
    );
  },
};
