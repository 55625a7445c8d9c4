'use client';
import { useEffect, useRef, useState } from 'react';
import { onSurface } from '../../paints/lookOf';
import { component } from '../../provider/component';
import { passwordWords } from '../../provider/words/componentWords';
import { useWords } from '../../provider/words/useWords';
import type { Parts } from '../../styling/parts';
import { Eye, EyeShut } from '../shared/glyphs';
import { useBothRefs } from '../shared/refs';
import { useFieldControl } from './field/fieldContext';
import { Input, type InputProps } from './Input';
import { fieldButton } from './field/textField';

export interface PasswordInputProps
  extends Omit<InputProps, 'type' | 'trailing' | 'endIcon' | 'classNames'>, Parts<'PasswordInput'> {
  /** Give `new-password` where one is chosen, so that a password manager offers one. Default: `current-password`. */
  autoComplete?: InputProps['autoComplete'];
}

/** A native password input, with a button that shows what was typed. */
export const PasswordInput = component<PasswordInputProps>('PasswordInput', function PasswordInput(props) {
  const words = useWords(passwordWords);
  const input = useRef<HTMLInputElement>(null);
  const [isShown, setShown] = useState(false);
  const { disabled } = useFieldControl({ disabled: props.disabled });

  // A password manager saves only from a password input, and a browser would keep a text input's value in its history.
  useEffect(() => {
    const form = input.current?.form;
    if (!isShown || !form) return;
    function hide(): void {
      if (input.current) input.current.type = 'password';
      setShown(false);
    }
    for (const type of ['submit', 'reset']) form.addEventListener(type, hide);
    return () => ['submit', 'reset'].forEach((type) => form.removeEventListener(type, hide));
  }, [isShown]);

  const toggle = (
    <button
      data-rw=""
      data-slot="password-toggle"
      type="button"
      aria-label={isShown ? words.hidePassword : words.showPassword}
      disabled={disabled}
      className={fieldButton(onSurface(props.theme), { className: '-me-1.5' })}
      // The caret stays where it was.
      onMouseDown={(event) => event.preventDefault()}
      onClick={() => setShown(!isShown)}
    >
      {isShown ? <EyeShut /> : <Eye />}
    </button>
  );
  return (
    <Input
      data-rw=""
      data-slot="password-input"
      autoComplete="current-password"
      // A spell checker may send the text to a server.
      spellCheck={false}
      autoCapitalize="none"
      autoCorrect="off"
      {...props}
      ref={useBothRefs(props.ref, input)}
      type={isShown ? 'text' : 'password'}
      trailing={toggle}
    />
  );
});
