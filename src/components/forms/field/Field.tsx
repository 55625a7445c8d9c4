'use client';
import { isValidElement, useContext, useId, useMemo, useState, type ReactElement, type ReactNode } from 'react';
import * as paint from '../../../paints/paints';
import { byDensity, font } from '../../../paints/themeClasses';
import { component } from '../../../provider/component';
import { Ground } from '../../../provider/Ground';
import { styleProps } from '../../../provider/props';
import { recipe } from '../../../styling/recipe';
import type { Parts } from '../../../styling/parts';
import type { AnyTheme } from '../../../themes/Theme';
import { FieldContext, joinIds } from './fieldContext';
import { FieldError } from './FieldError';
import { useFormError } from './useFormError';
import { slot, type ElementProps } from '../../shared/part';

const field = recipe({
  base: ['flex min-w-0 flex-col break-words', byDensity('gap-1', 'gap-1.5', 'gap-2'), font.body],
});
const fieldset = recipe({
  base: ['flex min-w-0 flex-col break-words', byDensity('gap-3', 'gap-4', 'gap-5'), font.body],
});
const note = recipe({ base: ['text-sm', paint.mutedText] });

interface Notes {
  /** Help that is always shown, and read out with the control. */
  description?: ReactNode;
  /** What is wrong. While it is set, the control is marked invalid. */
  error?: ReactNode;
}

export interface FieldProps extends ElementProps<typeof field, 'div'>, Notes, Parts<'Field'> {
  /** Names the control. */
  label?: ReactNode;
  /** Marks the label, and makes the control required. */
  required?: boolean | undefined;
  /** Disables the control. */
  disabled?: boolean | undefined;
}

export interface FieldsetProps extends ElementProps<typeof fieldset, 'fieldset'>, Notes, Parts<'Fieldset'> {
  /** Names the group. */
  legend?: ReactNode;
}

function notes(
  theme: AnyTheme,
  id: string,
  { description, error }: Notes,
): [describedBy: string | undefined, ReactNode, ReactNode] {
  return [
    joinIds(!!description && `${id}-description`, !!error && `${id}-error`),
    description ? (
      <div data-rw="" data-slot="field-description" id={`${id}-description`} className={note(theme)}>
        {description}
      </div>
    ) : null,
    error ? (
      <FieldError theme={theme} id={`${id}-error`}>
        {error}
      </FieldError>
    ) : null,
  ];
}

/** Gives one control a label, a description and an error, wired for assistive technology. */
export const Field = component<FieldProps>('Field', function Field(props) {
  const { label, description, error: _, required, disabled: ownDisabled, children, ...rest } = props;
  const [error, ref] = useFormError(props);
  const id = useId();
  const disabled = useContext(FieldContext).disabled || ownDisabled;
  const [reportedId, setControlId] = useState<string>();
  // A direct child's id is known on the server too; a deeper control reports its own.
  const childId =
    isValidElement(children) &&
    typeof children.type !== 'string' &&
    (children as ReactElement<{ id?: string }>).props.id;
  const controlId = reportedId ?? (childId || id);
  const labelId = label ? `${id}-label` : undefined;
  const [describedBy, descriptionNote, errorNote] = notes(props.theme, id, { description, error });

  const state = useMemo(
    () => ({ controlId, labelId, describedBy, invalid: !!error, required, disabled, setControlId }),
    [controlId, labelId, describedBy, error, required, disabled],
  );

  const content = (
    <Ground theme={props.theme}>
      {labelId && (
        <div data-rw="" data-slot="field-heading" className="text-sm font-medium">
          <label data-rw="" data-slot="field-label" id={labelId} htmlFor={controlId}>
            {label}
          </label>
          {required && (
            <span data-rw="" data-slot="field-required" aria-hidden className={paint.text(props.theme, 'danger')}>
              &nbsp;*
            </span>
          )}
        </div>
      )}
      <FieldContext.Provider value={state}>{children}</FieldContext.Provider>
      {descriptionNote}
      {errorNote}
    </Ground>
  );
  return slot('field', 'div', { ...styleProps(field, rest), ref, children: content });
});

/** A named group of fields. `disabled` disables them all. */
export const Fieldset = component<FieldsetProps>('Fieldset', function Fieldset(props) {
  const { legend, description, error: _, children, ...rest } = props;
  const [error, ref] = useFormError(props);
  const { disabled: isInDisabled, errorIds, errorOf } = useContext(FieldContext);
  const disabled = isInDisabled || props.disabled;
  const state = useMemo(() => ({ disabled, errorIds, errorOf }), [disabled, errorIds, errorOf]);
  const [describedBy, descriptionNote, errorNote] = notes(props.theme, useId(), { description, error });

  const content = (
    <Ground theme={props.theme}>
      {legend && (
        // A legend takes no part in flex layout, so its gap is a margin.
        <legend
          data-rw=""
          data-slot="fieldset-legend"
          className={description ? 'mb-1 max-w-full font-semibold' : 'mb-3 max-w-full font-semibold'}
        >
          {legend}
        </legend>
      )}
      {descriptionNote}
      <FieldContext.Provider value={state}>{children}</FieldContext.Provider>
      {errorNote}
    </Ground>
  );
  const described = { 'aria-describedby': joinIds(describedBy, props['aria-describedby']) };
  return slot('fieldset', 'fieldset', { ...styleProps(fieldset, rest), ...described, ref, children: content });
});
