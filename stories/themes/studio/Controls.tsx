import type { ReactElement } from 'react';
import { Field, Fieldset, Input, Select, type Intensity, type ThemePair } from 'rolewind';
import { shownHex } from '../../../src/color/colorSpaces';
import { INTENSITIES } from '../../../src/color/steps';
import { paletteOf } from '../../../src/color/tailwindColors';
import { INTENSITY_FIELDS } from '../../../src/validation/fields';
import { roleShades, selectedIntensity, type BuiltInRole } from '../../../src/validation/roles';
import { ChoiceField, type ChoicesProps } from './ChoiceField';
import type { IntensityField, Mode } from './choices';
import { GroundControls, LookControls } from './LookControls';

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

export function Controls({ themes, ...props }: ChoicesProps & { themes: ThemePair }): ReactElement {
  const { choices, onChange } = props;
  const { light } = themes;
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
        <div className="grid grid-cols-2 gap-2">
          {' '}
          {(Object.entries(ROLE_LABELS) as [BuiltInRole, string][]).map(([role, label]) => {
            const shade = roleShades(light).get(role)!;
            return (
              <ChoiceField
                key={role}
                {...props}
                label={label}
                initial={choices.colors[role]}
                placeholder={role === 'info' && !light.infoColor ? 'as action' : shade}
                hex={shownHex(paletteOf(light, shade)[selectedIntensity(light, role)])}
                toChange={(color) => ({ colors: { ...choices.colors, [role]: color } })}
              />
            );
          })}
        </div>{' '}
      </Fieldset>

      <LookControls {...props} />
      <GroundControls {...props} mode="light" theme={themes.light} />
      <GroundControls {...props} mode="dark" theme={themes.dark} />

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
    </div>
  );
}
