'use client';
import { NumberField as Base } from '@base-ui/react/number-field';
import { useRef, type ComponentPropsWithRef } from 'react';
import { onSurface } from '../../paints/lookOf';
import { component } from '../../provider/component';
import { useNumberLocale } from '../../provider/words/useLocale';
import { useWords } from '../../provider/words/useWords';
import type { CommonProps } from '../../provider/props';
import { ariaRole } from '../../styling/recipe';
import type { Parts } from '../../styling/parts';
import type { Size } from '../shared/control';
import { useRestyleKey } from '../shared/useRestyleKey';
import { stateRole, useFieldControl } from './field/fieldContext';
import { Minus, Plus } from '../shared/glyphs';
import { fieldButton, fieldSlot, focusInnerInput, innerInput, textField } from './field/textField';
import type { ValueProps } from '../shared/useValue';
import { useBothRefs } from '../shared/refs';
import { useNumberEntry } from './useNumberEntry';
import { useNumberValue } from './useNumberValue';

type RootProps = Pick<Base.Root.Props, 'min' | 'max' | 'step' | 'largeStep' | 'format' | 'locale'>;

export interface NumberFieldProps
  extends
    Omit<
      ComponentPropsWithRef<'input'>,
      keyof RootProps | 'size' | 'role' | 'value' | 'defaultValue' | 'type' | 'children'
    >,
    RootProps,
    ValueProps<number | null>,
    CommonProps,
    Parts<'NumberField'> {
  /** Default: `md`. */
  size?: Size | undefined;
}

/** A number in the locale's format, with steppers and arrow keys. `className` and `style` go to its frame. */
export const NumberField = component<NumberFieldProps>('NumberField', function NumberField(given) {
  const props = useFieldControl(given);
  const { theme, role, size, className, style, value: _, defaultValue, onValueChange, ...others } = props;
  // The browser would take a missing step for 1, and refuse 19.99.
  const {
    id,
    name,
    form,
    min,
    max,
    step = 'any',
    largeStep,
    format,
    locale: ownLocale,
    required,
    disabled,
    readOnly,
    ref,
    ...rest
  } = others;
  const locale = useNumberLocale(ownLocale);
  const restyleKey = useRestyleKey();
  const words = useWords();
  const input = useRef<HTMLInputElement>(null);
  const number = useNumberValue({ ...props, locale }, input);
  const entry = useNumberEntry({ locale, format }, (text) => number.type(null, text));

  const inside = onSurface(theme);
  return (
    <Base.Root
      key={`${number.remounts} ${restyleKey}`}
      data-rw=""
      data-slot="number-field-frame"
      className={textField(theme, { role: stateRole(props), size, framed: true, className })}
      {...{ style, id, name, form, min, max, step, largeStep, locale, required, disabled, readOnly }}
      value={number.value}
      format={number.format}
      // So that it says what was typed. `useNumberValue` applies the limits.
      allowOutOfRange
      onMouseDown={focusInnerInput}
      onBlur={({ currentTarget }) => {
        number.leave();
        entry.onBlur(currentTarget.querySelector('input')!);
      }}
      onValueChange={(read, { reason }) => {
        if (reason.startsWith('input-')) number.type(entry.correct(read));
        else number.step(read);
      }}
    >
      <Base.Input
        data-rw=""
        data-slot="number-field"
        data-control
        aria-roledescription={undefined}
        role={ariaRole(theme, role)}
        className={innerInput(theme, { className: 'tabular-nums' })}
        {...rest}
        ref={useBothRefs(ref, input)}
        onInput={(event) => {
          entry.onInput(event);
          rest.onInput?.(event);
        }}
        onPaste={(event) => {
          rest.onPaste?.(event);
          if (!event.defaultPrevented) entry.onPaste(event);
        }}
        // It had the focus, or it would not have held typed text.
        autoFocus={rest.autoFocus || number.remounts > 0}
      />
      <span data-rw="" data-slot="number-field-steppers" className={fieldSlot(inside, { className: '-me-1.5' })}>
        <Base.Decrement
          data-rw=""
          data-slot="number-field-stepper"
          aria-label={words.decrease}
          className={fieldButton(inside)}
        >
          <Minus />
        </Base.Decrement>
        <Base.Increment
          data-rw=""
          data-slot="number-field-stepper"
          aria-label={words.increase}
          className={fieldButton(inside)}
        >
          <Plus />
        </Base.Increment>
      </span>
    </Base.Root>
  );
});
