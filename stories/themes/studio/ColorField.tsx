import { useState, type ReactElement } from 'react';
import { Field, Input } from 'rolewind';
import { colorProblem } from './choices';

interface ColorFieldProps {
  label: string;
  initial: string | undefined;
  /** What the role is while the field is empty. */
  placeholder: string;
  /** The role's solid fill now, as hex. */
  hex: string;
  /** Hears only of usable values, so the preview holds still while a colour is half typed. */
  onChange(color: string | undefined): void;
}

export function ColorField({ label, initial = '', placeholder, hex, onChange }: ColorFieldProps): ReactElement {
  const [text, setText] = useState(initial);
  const [error, setError] = useState<string>();
  const problemWith = (value: string): string | undefined => (value.trim() ? colorProblem(value) : undefined);

  function change(value: string): void {
    setText(value);
    if (problemWith(value)) return;
    setError(undefined);
    onChange(value.trim() || undefined);
  }

  const picker = (
    <input
      type="color"
      aria-label={`Pick ${label.toLowerCase()}`}
      className="size-6 cursor-pointer"
      value={hex}
      onChange={(event) => change(event.target.value)}
    />
  );
  return (
    <Field label={label} error={error}>
      <Input
        value={text}
        placeholder={placeholder}
        spellCheck={false}
        leading={picker}
        onChange={(event) => change(event.target.value)}
        onBlur={() => setError(problemWith(text))}
      />
    </Field>
  );
}
