'use client';
import { useRef, useState, type ReactNode } from 'react';
import { component } from '../../provider/component';
import { Ground } from '../../provider/Ground';
import { styleProps } from '../../provider/props';
import { semanticRole } from '../../styling/recipe';
import type { Parts } from '../../styling/parts';
import type { Size } from '../shared/control';
import { slot, type ElementProps } from '../shared/part';
import { delegateFocus, useBothRefs } from '../shared/refs';
import { toggled } from '../shared/toggled';
import { useBrowserLayoutEffect } from '../shared/useBrowserLayoutEffect';
import { useValue, type ValueProps } from '../shared/useValue';
import { Checkbox } from './Checkbox';
import { CheckboxGroupContext } from './checkboxGroupContext';
import type { ChoiceProps } from './field/choice';
import { choiceGroup, type ChoiceOption } from './field/choiceGroup';
import { FieldContext, NO_FIELD, useFieldControl } from './field/fieldContext';
import { readOption } from './field/options';
import { useFormReset } from './field/useFormValue';

export interface CheckboxGroupProps
  extends Omit<ElementProps<typeof choiceGroup, 'div'>, 'defaultValue'>, ValueProps<string[]>, Parts<'CheckboxGroup'> {
  /** Plain values, or objects with `value`, `label`, `description` and `disabled`. Or pass `Checkbox` children with a `value`. */
  options?: readonly (string | ChoiceOption)[] | undefined;
  /** The label of a first checkbox that ticks all the `options`. */
  selectAll?: ReactNode;
  /** The name that each ticked value has in the form's data. */
  name?: string | undefined;
  /** The id of the form, when the group is outside it. */
  form?: string | undefined;
  /** A form cannot be submitted until at least one is ticked. */
  required?: boolean | undefined;
  /** Disables every checkbox. */
  disabled?: boolean | undefined;
  /** Default: `md`. */
  size?: Size | undefined;
}

const NONE: string[] = [];

/** Any number of choices among a few, as native checkboxes. */
export const CheckboxGroup = component<CheckboxGroupProps>('CheckboxGroup', function CheckboxGroup(given) {
  const props = useFieldControl(given, true);
  const {
    options,
    selectAll,
    size,
    children,
    name,
    form,
    required,
    disabled,
    'aria-invalid': invalid,
    ...others
  } = props;
  const { value: _, defaultValue, onValueChange, ref, ...rest } = others;
  const anchor = useRef<HTMLInputElement>(null);
  // Not `useFormValue`: the boxes hold the new value already in the callback, so a submit must not wait.
  const [value, change, reset] = useValue(props, NONE);
  useFormReset(anchor, reset);
  // A value that no checkbox has is not sent, so it does not meet `required`.
  const [showsNone, setShowsNone] = useState(false);
  useBrowserLayoutEffect(() => setShowsNone(!!required && !anchor.current?.parentElement?.querySelector(':checked')));
  const shared = { size, form, role: semanticRole(props.theme, props.role), 'aria-invalid': invalid };

  function inGroup<Props extends ChoiceProps>(own: Props): Props {
    const ownValue = String(own.value);
    return {
      ...shared,
      ...own,
      name,
      checked: value.includes(ownValue),
      defaultChecked: undefined,
      required: required && (showsNone || !value.length),
      disabled: own.disabled || disabled,
      role: own.role ?? shared.role,
      onCheckedChange(isOn: boolean) {
        own.onCheckedChange?.(isOn);
        change(toggled(value, [ownValue], isOn));
      },
    };
  }

  const all = (options ?? []).map(readOption<ChoiceOption>);
  const free = all.filter((option) => !option.disabled).map((option) => option.value);
  const ticked = free.filter((each) => value.includes(each)).length;
  const content = (
    <Ground theme={props.theme}>
      <FieldContext.Provider value={NO_FIELD}>
        {selectAll && (
          <Checkbox
            data-rw=""
            {...shared}
            label={selectAll}
            className="font-medium"
            disabled={disabled || !free.length}
            checked={ticked > 0 && ticked === free.length}
            indeterminate={ticked > 0 && ticked < free.length}
            onCheckedChange={(isOn) => change(toggled(value, free, isOn))}
          />
        )}
        <CheckboxGroupContext.Provider value={inGroup}>
          {all.map(({ value: own, label, description, disabled: isOff, role }) => (
            <Checkbox key={own} value={own} disabled={isOff} {...{ label, description, role }} />
          ))}
          {children}
        </CheckboxGroupContext.Provider>
      </FieldContext.Provider>
      <input type="hidden" ref={anchor} form={form} disabled />
    </Ground>
  );
  return slot('checkbox-group', 'div', {
    role: 'group',
    ...styleProps(choiceGroup, rest),
    ref: useBothRefs(ref, delegateFocus),
    children: content,
  });
});
