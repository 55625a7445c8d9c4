'use client';
import type { ComponentPropsWithRef, ReactNode } from 'react';
import { onSurface } from '../../paints/lookOf';
import { component } from '../../provider/component';
import { Ground } from '../../provider/Ground';
import type { CommonProps } from '../../provider/props';
import { overrideClasses } from '../../styling/merge';
import { ariaRole } from '../../styling/recipe';
import type { Parts } from '../../styling/parts';
import { isFramed } from '../../provider/parts/rootSlots';
import type { Size } from '../shared/control';
import { hearChangeAfterReset } from './field/changeAfterReset';
import { FieldContext, NO_FIELD, stateRole, useFieldControl } from './field/fieldContext';
import {
  fieldSlot,
  focusInnerInput,
  innerInput,
  nativeValue,
  textField,
  type NativeValueProps,
} from './field/textField';

const FILE_INPUT = 'rw-file cursor-pointer content-center truncate disabled:cursor-default';

export interface InputProps
  extends
    Omit<ComponentPropsWithRef<'input'>, 'size' | 'role' | keyof NativeValueProps>,
    NativeValueProps,
    CommonProps,
    Parts<'Input'> {
  /** Default: `md`. */
  size?: Size | undefined;
  /** An icon before the text, as on `Button`. With any of these four, `className` and `style` go to the frame. */
  icon?: ReactNode;
  /** An icon after the text. */
  endIcon?: ReactNode;
  /** Text or a button before the input, after `icon`. */
  leading?: ReactNode;
  /** Text or a button after the input, before `endIcon`. */
  trailing?: ReactNode;
}

/** A native one-line input. */
export const Input = component<InputProps>('Input', function Input(given) {
  const props = useFieldControl(given);
  const { theme, role, size, className, style, icon, endIcon, leading, trailing, ...rest } = props;
  const framed = isFramed(props);
  const file = props.type === 'file' ? FILE_INPUT : '';
  const box = {
    className: textField(theme, {
      role: stateRole(props),
      size,
      framed,
      className: framed ? className : overrideClasses(file, className),
    }),
    style,
  };
  const input = {
    'data-rw': '',
    'data-slot': 'input',
    role: ariaRole(theme, role),
    onChangeCapture: hearChangeAfterReset,
    ...rest,
    ...nativeValue(props),
  };
  if (!framed) return <input {...input} {...box} />;

  const beside = (content: ReactNode): ReactNode =>
    (content || content === 0) && (
      <span data-rw="" data-slot="input-slot" className={fieldSlot(onSurface(theme))}>
        <Ground theme={theme} on="surface">
          <FieldContext.Provider value={NO_FIELD}>{content}</FieldContext.Provider>
        </Ground>
      </span>
    );

  return (
    <span data-rw="" data-slot="input-frame" {...box} onMouseDown={focusInnerInput}>
      {beside(icon)}
      {beside(leading)}
      <input {...input} data-control data-rw="" className={innerInput(theme, { className: file })} />
      {beside(trailing)}
      {beside(endIcon)}
    </span>
  );
});
