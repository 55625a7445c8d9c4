'use client';
import { useId, type ComponentPropsWithRef } from 'react';
import { component } from '../../../provider/component';
import { pinWords } from '../../../provider/words/componentWords';
import { styleProps, type CommonProps } from '../../../provider/props';
import { useLocale } from '../../../provider/words/useLocale';
import { useWords } from '../../../provider/words/useWords';
import { withShown } from '../../../provider/words/withShown';
import { recipe } from '../../../styling/recipe';
import type { Parts } from '../../../styling/parts';
import type { Size } from '../../shared/control';
import { delegateFocus, useBothRefs } from '../../shared/refs';
import type { ValueProps } from '../../shared/useValue';
import { stateRole, useFieldControl } from '../field/fieldContext';
import { textField } from '../field/textField';
import { CHARACTER } from './boxes';
import { usePinBoxes } from './usePinBoxes';

const row = recipe({ base: 'relative flex w-fit max-w-full gap-1.5' });
const BOX = { sm: 'w-8', md: 'w-9', lg: 'w-11' };

export interface PinInputProps
  extends
    Omit<ComponentPropsWithRef<'div'>, 'role' | 'defaultValue' | 'children' | 'onChange'>,
    ValueProps<string>,
    CommonProps,
    Parts<'PinInput'> {
  /** How many characters the code has. Default: 6. */
  length?: number | undefined;
  /** What it takes. Anything else, such as the dash in a pasted `123-456`, is left out. Default: `numeric`. */
  type?: 'numeric' | 'alphanumeric' | undefined;
  /** Shows dots in place of the characters. */
  mask?: boolean | undefined;
  /** Called with the code whenever the user's entry leaves every box filled. */
  onComplete?: ((code: string) => void) | undefined;
  /** Submits the form at those same moments. */
  autoSubmit?: boolean | undefined;
  /** The name in the form's data. */
  name?: string | undefined;
  /** The id of the form, when the field is outside it. */
  form?: string | undefined;
  /** A form cannot be submitted without the whole code. */
  required?: boolean | undefined;
  /** Dims it, and leaves it out of a form's data. */
  disabled?: boolean | undefined;
  /** Shows the code, which cannot be changed. */
  readOnly?: boolean | undefined;
  /** Default: `md`. */
  size?: Size | undefined;
}

/** A short code, with a box for each character. It takes a paste, and a one-time code that a phone offers. */
export const PinInput = component<PinInputProps>('PinInput', function PinInput(given) {
  const props = useFieldControl(given, true);
  const {
    value: _,
    defaultValue,
    onValueChange,
    length = 6,
    type = 'numeric',
    onComplete,
    autoSubmit,
    ...others
  } = props;
  const { id: ownId, name, form, required, disabled, readOnly, mask, size, autoFocus, ref, ...more } = others;
  const { 'aria-invalid': invalid, inputMode = type === 'numeric' ? 'numeric' : 'text', ...rest } = more;
  const words = useWords(pinWords);
  const locale = useLocale();
  const fallbackId = useId();
  const id = ownId ?? fallbackId;
  const { code, hidden, boxProps, focusBox, replace } = usePinBoxes({
    ...props,
    length,
    type,
    onComplete(whole) {
      onComplete?.(whole);
      if (autoSubmit) hidden.current?.form?.requestSubmit();
    },
  });
  const className = textField(props.theme, {
    role: stateRole(props),
    size,
    className: `${BOX[size ?? 'md']} px-0 text-center font-medium`,
  });
  const shared = { form, required, disabled, readOnly, inputMode };
  const firstName = { 'aria-label': props['aria-label'], 'aria-labelledby': given['aria-labelledby'] };

  return (
    <div
      data-rw=""
      data-slot="pin-input"
      data-complete={code.length === length ? '' : undefined}
      data-disabled={disabled ? '' : undefined}
      role="group"
      // A code reads from left to right in every script.
      dir="ltr"
      {...styleProps(row, rest)}
      ref={useBothRefs(ref, delegateFocus)}
    >
      {Array.from({ length }, (_, index) => (
        <input
          key={index}
          data-rw=""
          data-slot="pin-box"
          id={index ? `${id}-${index + 1}` : id}
          type={mask ? 'password' : 'text'}
          autoComplete={index ? 'off' : 'one-time-code'}
          autoCorrect="off"
          spellCheck={false}
          enterKeyHint={index === length - 1 ? 'done' : 'next'}
          autoFocus={autoFocus && !index}
          aria-invalid={invalid}
          className={className}
          {...(index ? { 'aria-label': words.characterOf(...withShown(locale, index + 1, length)) } : firstName)}
          {...shared}
          {...boxProps(index)}
        />
      ))}
      {/* It carries the code, refuses part of one, and is what some password managers fill. */}
      <input
        data-rw=""
        data-slot="pin-value"
        ref={hidden}
        className="sr-only"
        tabIndex={-1}
        aria-hidden
        autoComplete="one-time-code"
        name={name}
        pattern={`${CHARACTER[type]}{${length}}`}
        {...shared}
        value={code}
        onChange={(event) => replace(event.target.value)}
        onFocus={() => focusBox(0)}
      />
    </div>
  );
});
