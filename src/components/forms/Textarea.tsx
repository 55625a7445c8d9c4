'use client';
import type { ComponentPropsWithRef } from 'react';
import { component } from '../../provider/component';
import { overrideClasses } from '../../styling/merge';
import type { CommonProps } from '../../provider/props';
import { ariaRole } from '../../styling/recipe';
import type { Parts } from '../../styling/parts';
import type { Size } from '../shared/control';
import { hearChangeAfterReset } from './field/changeAfterReset';
import { stateRole, useFieldControl } from './field/fieldContext';
import { nativeValue, textField, type NativeValueProps } from './field/textField';

export interface TextareaProps
  extends
    Omit<ComponentPropsWithRef<'textarea'>, 'role' | keyof NativeValueProps>,
    NativeValueProps,
    CommonProps,
    Parts<'Textarea'> {
  /** Default: `md`. */
  size?: Size | undefined;
  /** Grows with its text, where the browser supports `field-sizing`. */
  autoGrow?: boolean | undefined;
}

/** A native input of several lines. */
export const Textarea = component<TextareaProps>('Textarea', function Textarea(given) {
  const props = useFieldControl(given);
  const { theme, role, size, autoGrow, className, ...rest } = props;
  const own = overrideClasses(
    autoGrow ? 'min-h-20 resize-none py-2 [field-sizing:content]' : 'resize-y py-2',
    className,
  );
  const classes = textField(theme, { role: stateRole(props), size, multiline: true, className: own });
  return (
    <textarea
      data-rw=""
      data-slot="textarea"
      rows={3}
      role={ariaRole(theme, role)}
      className={classes}
      onChangeCapture={hearChangeAfterReset}
      {...rest}
      {...nativeValue(props)}
    />
  );
});
