'use client';
import { createContext, useContext, useEffect, type AriaAttributes, type ReactNode } from 'react';

export interface FieldState {
  controlId?: string | undefined;
  labelId?: string | undefined;
  describedBy?: string | undefined;
  invalid?: boolean | undefined;
  required?: boolean | undefined;
  disabled?: boolean | undefined;
  /** Lets a control that has an id of its own point the label at it. */
  setControlId?: ((id: string | undefined) => void) | undefined;
  /** From a `Form`, by name: the id of the error of each control that has no `Field`. */
  errorIds?: ReadonlyMap<string | undefined, string> | undefined;
  /** From a `Form` that has no DOM to search yet, as on a server: the error of a field with these children. */
  errorOf?: ((children: ReactNode) => ReactNode) | undefined;
}

export const NO_FIELD: FieldState = {};

export const FieldContext = /* @__PURE__ */ createContext<FieldState>(NO_FIELD);

export interface ControlProps extends Pick<
  AriaAttributes,
  'aria-describedby' | 'aria-invalid' | 'aria-label' | 'aria-labelledby'
> {
  id?: string | undefined;
  name?: string | undefined;
  /** The name of the hidden input that holds its value, where that is no part of it. */
  'data-rw-name'?: string | undefined;
  required?: boolean | undefined;
  disabled?: boolean | undefined;
}

export const joinIds = (...ids: (string | false | undefined)[]): string | undefined =>
  ids.filter(Boolean).join(' ') || undefined;

export const isInvalid = (props: ControlProps): boolean => !!props['aria-invalid'] && props['aria-invalid'] !== 'false';

/** A control's props, completed from the `Field` around it. A `<label>` cannot name a group, so `isGroup` refers to it. */
export function useFieldControl<P extends ControlProps>(props: P, isGroup?: boolean): P {
  const field = useContext(FieldContext);
  const { setControlId } = field;

  useEffect(() => {
    if (!props.id) return;
    setControlId?.(props.id);
    return () => setControlId?.(undefined);
  }, [props.id, setControlId]);

  const name = props.name ?? props['data-rw-name'];
  const errorId = field.errorIds?.get(name);
  const wiring: Record<string, unknown> = {
    id: props.id ?? field.controlId,
    // A `Form` finds the control by this, since one with no value may have no named input.
    'data-rw-name': name,
    required: props.required ?? field.required,
    disabled: props.disabled || field.disabled,
    'aria-invalid': props['aria-invalid'] ?? (field.invalid || !!errorId || undefined),
    'aria-describedby': joinIds(field.describedBy, errorId, props['aria-describedby']),
    'aria-labelledby': props['aria-labelledby'] ?? (isGroup && !props['aria-label'] ? field.labelId : undefined),
  };
  const wired = { ...props } as Record<string, unknown>;
  // An undefined prop would erase one that a Base UI part sets itself.
  for (const key in wiring) if (wiring[key] !== undefined) wired[key] = wiring[key];
  return wired as P;
}

/** An invalid control is drawn in the danger role. An ARIA role still goes to the DOM by other means. */
export const stateRole = (props: ControlProps & { role?: string | undefined }): string | undefined =>
  isInvalid(props) ? 'danger' : props.role;
