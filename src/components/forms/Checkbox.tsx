'use client';
import { useContext, useEffect, useRef, type ChangeEvent } from 'react';
import * as paint from '../../paints/paints';
import { radius } from '../../paints/themeClasses';
import { component } from '../../provider/component';
import { recipe } from '../../styling/recipe';
import { CheckboxGroupContext } from './checkboxGroupContext';
import { boxSize, choiceInput, useChoice, type ChoiceProps, type ChoiceShape } from './choice';
import { useFieldControl } from './fieldContext';
import { Check, Minus } from '../shared/glyphs';
import { useBothRefs } from '../shared/refs';

const box = recipe({
  base: [choiceInput, radius.small, 'indeterminate:border-current indeterminate:bg-current'],
  variants: { size: boxSize },
  defaults: { size: 'md' },
});

const tick = recipe({
  base: ['pointer-events-none invisible absolute inset-0 flex items-center justify-center', paint.onMark],
  variants: {
    mixed: { true: 'peer-indeterminate:visible', false: 'peer-checked:visible peer-indeterminate:invisible' },
  },
});

const shape: ChoiceShape = {
  name: 'checkbox',
  type: 'checkbox',
  input: box,
  mark: (theme, { role }) =>
    [Check, Minus].map((Glyph, index) => (
      <span key={index} data-slot="checkbox-tick" className={tick(theme, { role, mixed: Glyph === Minus })}>
        <Glyph className="h-auto w-3/4" strokeWidth={2.5} />
      </span>
    )),
};

export interface CheckboxProps extends ChoiceProps {
  /** Shows the mixed state, as for "select all" when only some are selected. */
  indeterminate?: boolean | undefined;
}

/** A native checkbox. */
export const Checkbox = component<CheckboxProps>('Checkbox', function Checkbox({ indeterminate, ...given }) {
  const inGroup = useContext(CheckboxGroupContext);
  const props = inGroup && given.value !== undefined ? inGroup(given) : given;
  const own = useRef<HTMLInputElement>(null);
  useEffect(() => {
    if (own.current) own.current.indeterminate = !!indeterminate;
  }, [indeterminate]);

  function onChange(event: ChangeEvent<HTMLInputElement>): void {
    props.onChange?.(event);
    // A click clears the state in the DOM, but only the prop may end it.
    event.target.indeterminate = !!indeterminate;
  }
  return useChoice(shape, { ...useFieldControl(props), onChange, ref: useBothRefs(props.ref, own) });
});
