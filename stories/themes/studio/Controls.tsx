import type { ReactElement } from 'react';
import { Field, Fieldset, Input, Select, type Intensity, type ThemePair } from 'rolewind';
import { shownHex } from '../../../src/color/colorSpaces';
import { INTENSITIES } from '../../../src/color/steps';
import { paletteOf } from '../../../src/color/tailwindColors';
import { INTENSITY_FIELDS } from '../../../src/validation/fields';
import { roleShades, selectedIntensity, type BuiltInRole } from '../../../src/validation/roles';
import type { Choices, IntensityField, Mode } from './choices';
import { ColorField } from './ColorField';

const ROLE_LABELS: Record<BuiltInRole, string> = {
  action: 'Action',
  secondaryAction: 'Secondary action',
  neutral: 'Neutral',
  danger: 'Danger',
  warning: 'Warning',
  success: 'Success',
  info: 'Info',
};
const INTENSITY_LABELS = { defaultIntensity: 'Rest', hoverIntensity: 'Hover', selectedIntensity: 'Solid' };

interface ControlsProps {
  choices: Choices;
  themes: ThemePair;
  onChange(change: Partial<Choices>): void;
}

export function Controls({ choices, themes: { light }, onChange }: ControlsProps): ReactElement {
  function setIntensity(mode: Mode, field: IntensityField, value: string): void {
    const { [field]: _, ...others } = choices.intensities[mode];
    const chosen = value ? { ...others, [field]: Number(value) as Intensity } : others;
    onChange({ intensities: { ...choices.intensities, [mode]: chosen } });
  }

  return (
    <div className="grid min-w-0 content-start gap-6">
      <Field label="Theme name">
        <Input value={choices.name} placeholder="acme" onChange={(event) => onChange({ name: event.target.value })} />
      </Field>

      <Fieldset legend="Colours" description="A Tailwind shade, or any CSS colour.">
        {(Object.entries(ROLE_LABELS) as [BuiltInRole, string][]).map(([role, label]) => {
          const shade = roleShades(light).get(role)!;
          return (
            <ColorField
              key={role}
              label={label}
              initial={choices.colors[role]}
              placeholder={role === 'info' && !light.infoColor ? 'as action' : shade}
              hex={shownHex(paletteOf(light, shade)[selectedIntensity(light, role)])}
              onChange={(color) => onChange({ colors: { ...choices.colors, [role]: color } })}
            />
          );
        })}
      </Fieldset>

      {(['light', 'dark'] as const).map((mode) => (
        <Fieldset key={mode} legend={`Intensities in ${mode} mode`}>
          <div className="grid grid-cols-3 gap-2">
            {INTENSITY_FIELDS.map((field) => (
              <Field key={field} label={INTENSITY_LABELS[field]}>
                <Select
                  size="sm"
                  placeholder="Auto"
                  options={INTENSITIES}
                  value={choices.intensities[mode][field] ?? ''}
                  onValueChange={(value) => setIntensity(mode, field, value)}
                />
              </Field>
            ))}
          </div>
        </Fieldset>
      ))}

      <div className="grid grid-cols-2 gap-2">
        <Field label="Radius">
          <Select
            options={['none', 'sm', 'md', 'lg', 'full']}
            value={choices.radius}
            onValueChange={(radius) => onChange({ radius: radius as Choices['radius'] })}
          />
        </Field>
        <Field label="Contrast">
          <Select
            options={['AA', 'AAA']}
            value={choices.contrast}
            onValueChange={(contrast) => onChange({ contrast: contrast as Choices['contrast'] })}
          />
        </Field>
      </div>
    </div>
  );
}
