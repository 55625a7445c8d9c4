import { useState, type ReactElement } from 'react';
import { Field, Input } from 'rolewind';
import { problemWith, type Choices } from './choices';

export interface ChoicesProps {
  choices: Choices;
  onChange(change: Partial<Choices>): void;
}

interface ChoiceFieldProps extends ChoicesProps {
  label: string;
  initial?: string | undefined;
  /** What applies while the field is empty. */
  placeholder: string;
  /** Adds a colour picker that shows this. */
  hex?: string;
  toChange(text: string | undefined): Partial<Choices>;
}

/** A text field that passes on only what gives a valid theme, so the preview holds still while a value is half typed. */
export function ChoiceField({
  label,
  initial = '',
  placeholder,
  hex,
  choices,
  onChange,
  toChange,
}: ChoiceFieldProps): ReactElement {
  const [text, setText] = useState(initial);
  const [error, setError] = useState<string>();

  /** Gives the problem, if there is one. */
  function apply(value: string): string | undefined {
    setText(value);
    const change = toChange(value.trim() || undefined);
    const problem = problemWith({ ...choices, ...change });
    if (problem) return problem;
    setError(undefined);
    onChange(change);
    return undefined;
  }

  const picker = hex && (
    <input
      type="color"
      aria-label={`Pick ${label.toLowerCase()}`}
      className="size-6 cursor-pointer"
      value={hex}
      onChange={(event) => setError(apply(event.target.value))}
    />
  );
  return (
    <Field label={label} error={error}>
      <Input
        size="sm"
        value={text}
        placeholder={placeholder}
        spellCheck={false}
        leading={picker}
        onChange={(event) => apply(event.target.value)}
        onBlur={() => setError(apply(text))}
      />
    </Field>
  );
}
