import type { ReactElement } from 'react';
import { Card, CardTitle, Field, SegmentedControl, Select, useMode, type Mode } from 'rolewind';
import { Page } from './Page';
import { THEME_PAIRS, type ThemeName } from './themePairs';

const MODES = [
  { value: 'light', label: 'Light' },
  { value: 'dark', label: 'Dark' },
  { value: 'system', label: 'System' },
];

export interface SettingsProps {
  themeName: ThemeName;
  onThemeChange(name: ThemeName): void;
}

export function Settings({ themeName, onThemeChange }: SettingsProps): ReactElement {
  const { mode, setMode } = useMode();

  return (
    <Page title="Settings">
      <Card className="max-w-md gap-4">
        <CardTitle as="h2">Appearance</CardTitle>
        <Field label="Theme">
          <Select
            options={Object.keys(THEME_PAIRS)}
            value={themeName}
            onValueChange={(name) => onThemeChange(name as ThemeName)}
          />
        </Field>
        <Field label="Mode" description="Remembered on this device.">
          <SegmentedControl options={MODES} value={mode} onValueChange={(next) => setMode(next as Mode)} />
        </Field>
      </Card>
    </Page>
  );
}
