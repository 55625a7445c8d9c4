'use client';
import * as paint from '../../paints/paints';
import { component } from '../../provider/component';
import { recipe } from '../../styling/recipe';
import type { Parts } from '../../styling/parts';
import { choiceInput, useChoice, type ChoiceProps, type ChoiceShape } from './field/choice';
import { useFieldControl } from './field/fieldContext';

// In rem, like the thumb, so that the two fit whatever the app's spacing scale.
const track = recipe({
  base: [choiceInput, 'rounded-full'],
  variants: { size: { sm: 'h-[1rem] w-[1.75rem]', md: 'h-[1.25rem] w-[2.25rem]', lg: 'h-[1.5rem] w-[2.75rem]' } },
  defaults: { size: 'md' },
});

// The thumb is all border, which forced colours keep: the track's edge colour when off, `currentColor` when on.
const thumb = recipe({
  base: [
    'pointer-events-none absolute start-[0.25rem] rounded-full peer-checked:border-current motion-safe:transition-[margin,border-width]',
    [paint.onMark, '[:not(:checked)+&]:text-inherit', (theme) => paint.boundary(theme)],
  ],
  variants: {
    size: {
      sm: 'border-[length:0.25rem] peer-checked:ms-[0.625rem] peer-checked:border-[length:0.375rem]',
      md: 'border-[length:0.375rem] peer-checked:ms-[0.875rem] peer-checked:border-[length:0.5rem]',
      lg: 'border-[length:0.5rem] peer-checked:ms-[1.125rem] peer-checked:border-[length:0.625rem]',
    },
  },
  defaults: { size: 'md' },
});

const shape: ChoiceShape = {
  name: 'switch',
  type: 'checkbox',
  ariaRole: 'switch',
  input: track,
  mark: (theme, options) => <span data-rw="" data-slot="switch-thumb" className={thumb(theme, options)} />,
};

export interface SwitchProps extends ChoiceProps, Parts<'Switch'> {}

/** A native checkbox, shown and announced as a switch. */
export const Switch = component<SwitchProps>('Switch', function Switch(props) {
  return useChoice(shape, useFieldControl(props));
});
