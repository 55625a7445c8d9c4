'use client';
import type { ComponentPropsWithRef, ReactNode } from 'react';
import { onSurface } from '../../paints/lookOf';
import { component } from '../../provider/component';
import { Ground } from '../../provider/Ground';
import type { CommonProps } from '../../provider/props';
import { overrideClasses } from '../../styling/merge';
import { ariaRole } from '../../styling/recipe';
import type { Size } from '../shared/control';
import { FieldContext, NO_FIELD, stateRole, useFieldControl } from './fieldContext';
import { fieldSlot, focusInnerInput, innerInput, textField } from './textField';

const FILE_INPUT = 'rw-file cursor-pointer content-center truncate disabled:cursor-default';

export interface InputProps extends Omit<ComponentPropsWithRef<'input'>, 'size' | 'role'>, CommonProps {
  /** Default: `md`. */
  size?: Size | undefined;
  /** An icon, text or a button before the input. With either slot, `className` and `style` go to the frame. */
  leading?: ReactNode;
  /** The same, after the input. */
  trailing?: ReactNode;
}

/** A native one-line input. */
export const Input = component<InputProps>('Input', function Input(given) {
  const props = useFieldControl(given);
  const { theme, role, size, className, style, leading, trailing, ...rest } = props;
  // By the prop's presence, not its value: a slot that comes and goes must not remount the input.
  const framed = 'leading' in props || 'trailing' in props;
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
  const input = { 'data-slot': 'input', role: ariaRole(theme, role), ...rest };
  if (!framed) return <input {...input} {...box} />;

  const beside = (content: ReactNode): ReactNode =>
    (content || content === 0) && (
      <span data-slot="input-slot" className={fieldSlot(onSurface(theme))}>
        <Ground theme={theme} on="surface">
          <FieldContext.Provider value={NO_FIELD}>{content}</FieldContext.Provider>
        </Ground>
      </span>
    );

  return (
    <span data-slot="input-frame" {...box} onMouseDown={focusInnerInput}>
      {beside(leading)}
      <input {...input} data-control className={innerInput(theme, { className: file })} />
      {beside(trailing)}
    </span>
  );
});
