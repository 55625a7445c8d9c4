import { useState, type ReactElement } from 'react';
import { Field, Fieldset, Select, type AnyTheme, type Grounds } from 'rolewind';
import { isStep } from '../../../src/color/colorNames';
import { hexOf } from '../../../src/color/difference';
import { createCanvas } from '../../../src/paints/Canvas';
import { textColor } from '../../../src/paints/choices';
import { GROUND_COLORS } from '../../../src/paints/themeColor';
import { CHOICES } from '../../../src/validation/fields';
import { ChoiceField, type ChoicesProps } from './ChoiceField';
import { problemWith, type Choices, type Mode } from './choices';

const GROUND_LABELS: Record<keyof Grounds, string> = {
  page: 'Page',
  surface: 'Surface',
  subtle: 'Subtle',
  text: 'Text',
  mutedText: 'Muted text',
  divider: 'Divider',
};

/** A step is taken as its hex, which the preview and the file can both show exactly. */
function asHex(theme: AnyTheme, text: string | undefined): string | undefined {
  try {
    return text && isStep(text) ? hexOf(theme, text) : text;
  } catch {
    return text;
  }
}

export function GroundControls({
  mode,
  theme,
  ...props
}: ChoicesProps & { mode: Mode; theme: AnyTheme }): ReactElement {
  const { grounds } = props.choices;
  const canvas = createCanvas(theme);
  return (
    <Fieldset legend={`Grounds in ${mode} mode`}>
      <div className="grid grid-cols-2 gap-2">
        {(Object.entries(GROUND_LABELS) as [keyof Grounds, string][]).map(([key, label]) => (
          <ChoiceField
            key={key}
            {...props}
            label={label}
            placeholder="Auto"
            hex={hexOf(theme, (key === 'text' ? textColor(canvas, 'neutral') : GROUND_COLORS[key](canvas)).color)}
            toChange={(text) => ({ grounds: { ...grounds, [mode]: { ...grounds[mode], [key]: asHex(theme, text) } } })}
          />
        ))}
      </div>
    </Fieldset>
  );
}

const SELECTS = [
  ['density', 'Density', 'normal'],
  ['elevation', 'Elevation', 'soft'],
  ['contrast', 'Contrast', 'AA'],
] as const;
const FONTS = [
  ['body', 'Body font'],
  ['heading', 'Heading font'],
  ['mono', 'Mono font'],
] as const;

export function LookControls(props: ChoicesProps): ReactElement {
  const { look } = props.choices;
  const [error, setError] = useState<string>();
  const withLook = (change: object): Partial<Choices> => ({ look: { ...look, ...change } });

  // AAA can rule out a ground that AA allows.
  function choose(change: Partial<Choices>): void {
    const problem = problemWith({ ...props.choices, ...change });
    setError(problem);
    if (!problem) props.onChange(change);
  }

  return (
    <Fieldset legend="Shape and type" error={error}>
      <div className="grid grid-cols-2 gap-2">
        {SELECTS.map(([field, label, usual]) => (
          <Field key={field} label={label}>
            <Select
              size="sm"
              options={CHOICES[field]}
              value={look[field] ?? usual}
              onValueChange={(value) => choose(withLook({ [field]: value }))}
            />
          </Field>
        ))}
        <ChoiceField
          {...props}
          label="Radius"
          placeholder="md, full, 10px"
          toChange={(radius) => withLook({ radius })}
        />
      </div>
      {FONTS.map(([use, label]) => (
        <ChoiceField
          key={use}
          {...props}
          label={label}
          placeholder="Georgia, serif"
          toChange={(font) => withLook({ fonts: { ...look.fonts, [use]: font } })}
        />
      ))}
      <ChoiceField
        {...props}
        label="Chart colours"
        placeholder="#005f73, #ca6702"
        toChange={(text) => withLook({ chartColors: text?.match(/[\w-]+\([^)]*\)|[^\s,]+/g) })}
      />
    </Fieldset>
  );
}
