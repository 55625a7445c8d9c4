import type { Meta, StoryObj } from '@storybook/react-vite';
import { useMemo, useState, type ReactElement } from 'react';
import {
  Badge,
  Button,
  Card,
  Code,
  createThemes,
  Field,
  Heading,
  Input,
  Meter,
  SegmentedControl,
  Stat,
  Switch,
  Text,
  ThemeProvider,
} from 'rolewind';

const meta: Meta = { title: 'Welcome', tags: ['!autodocs', 'own-theme'] };
export default meta;

const BRANDS = { Blue: '#2563eb', Pine: '#0f766e', Rose: '#e11d48', Yellow: '#ffdd00', Ink: '#18181b' };

function Sample({ mode }: { mode: string }): ReactElement {
  return (
    <Card className="gap-4">
      <div className="flex flex-wrap items-start justify-between gap-2">
        <Stat
          label="Revenue"
          value={48210}
          format={{ style: 'currency', currency: 'EUR', maximumFractionDigits: 0 }}
          change={0.124}
        />
        <Badge role="action">{mode}</Badge>
      </div>
      <Meter label="Of this month's goal" value={68} />
      <Field label="Invite a teammate">
        <Input type="email" placeholder="name@example.com" />
      </Field>
      <Switch label="Send a weekly summary" defaultChecked />
      <div className="flex flex-wrap gap-2">
        <Button role="action" variant="solid" title="Send invite" />
        <Button role="action" title="Copy link" />
        <Button role="danger" variant="ghost" title="Remove" />
      </div>
    </Card>
  );
}

export const Welcome: StoryObj = {
  render: function Render() {
    const [brand, setBrand] = useState<keyof typeof BRANDS>('Pine');
    const pair = useMemo(() => createThemes({ name: brand, action: BRANDS[brand], runtime: true }), [brand]);
    return (
      <div className="mx-auto grid max-w-4xl grid-cols-1 gap-5 sm:py-4">
        <Heading as="h1" size="xl">
          Rolewind
        </Heading>
        <Text size="lg" variant="muted" className="max-w-2xl">
          A React design system that follows one small theme. With any theme it is never unstyled and never unreadable.
          Try a brand colour, even the yellow.
        </Text>
        <SegmentedControl
          aria-label="Brand colour"
          options={Object.keys(BRANDS)}
          value={brand}
          onValueChange={(name) => setBrand(name as keyof typeof BRANDS)}
        />
        <div className="grid grid-cols-1 gap-4 md:grid-cols-2">
          {Object.entries(pair).map(([mode, theme]) => (
            <ThemeProvider key={mode} theme={theme} paintPage className="rounded-2xl border p-3 sm:p-5">
              <Sample mode={mode} />
            </ThemeProvider>
          ))}
        </div>
        <Text>Set an app up with that colour:</Text>
        <Code block copyable>{`npx rolewind init --action ${BRANDS[brand].slice(1)}`}</Code>
        <Text variant="muted">
          The toolbar above changes the theme and direction of every story. Theme Studio makes a theme of your own.
        </Text>
      </div>
    );
  },
};
