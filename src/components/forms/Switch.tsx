'use client';
import * as paint from '../../paints/paints';
import { component } from '../../provider/component';
import { recipe } from '../../styling/recipe';
import { choiceInput, useChoice, type ChoiceProps, type ChoiceShape } from './choice';
import { useFieldControl } from './fieldContext';

const track = recipe({
  base: [choiceInput, 'rounded-full'],
  variants: { size: { sm: 'h-4 w-7', md: 'h-5 w-9', lg: 'h-6 w-11' } },
  defaults: { size: 'md' },
});

// The thumb is all border, which forced colours keep: the track's edge colour when off, `currentColor` when on.
const thumb = recipe({
  base: [
    'pointer-events-none absolute start-[0.1875rem] rounded-full duration-150 peer-checked:border-current motion-safe:transition-[margin]',
    [paint.onMark, (theme) => paint.boundary(theme)],
  ],
  variants: {
    size: {
      sm: 'border-[length:0.3125rem] peer-checked:ms-3',
      md: 'border-[length:0.4375rem] peer-checked:ms-4',
      lg: 'border-[length:0.5625rem] peer-checked:ms-5',
    },
  },
  defaults: { size: 'md' },
});

const shape: ChoiceShape = {
  name: 'switch',
  type: 'checkbox',
  ariaRole: 'switch',
  input: track,
  mark: (theme, options) => <span data-slot="switch-thumb" className={thumb(theme, options)} />,
};

export interface SwitchProps extends ChoiceProps {}

/** A native checkbox, shown and announced as a switch. */
export const Switch = component<SwitchProps>('Switch', function Switch(props) {
  return useChoice(shape, useFieldControl(props));
});
