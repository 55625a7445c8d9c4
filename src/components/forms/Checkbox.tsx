'use client';
import { useContext, useEffect, useRef, type ChangeEvent } from 'react';
import * as paint from '../../paints/paints';
import { radius } from '../../paints/themeClasses';
import { component } from '../../provider/component';
import { recipe } from '../../styling/recipe';
import type { Parts } from '../../styling/parts';
import { CheckboxGroupContext } from './checkboxGroupContext';
import { boxSize, choiceInput, useChoice, type ChoiceProps, type ChoiceShape } from './field/choice';
import { useFieldControl } from './field/fieldContext';
import { useBothRefs } from '../shared/refs';

const box = recipe({
  base: [choiceInput, radius.small, 'indeterminate:border-current indeterminate:bg-current'],
  variants: { size: boxSize },
  defaults: { size: 'md' },
});

const tick = recipe({ base: ['rw-tick', paint.onMark] });

const shape: ChoiceShape = {
  name: 'checkbox',
  type: 'checkbox',
  input: box,
  mark: (theme, options) => <span data-rw="" data-slot="checkbox-tick" className={tick(theme, options)} />,
};

export interface CheckboxProps extends ChoiceProps, Parts<'Checkbox'> {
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
