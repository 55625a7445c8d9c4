'use client';
import type { ReactElement } from 'react';
import { onSurface } from '../../paints/lookOf';
import * as paint from '../../paints/paints';
import { font, radius } from '../../paints/themeClasses';
import { component } from '../../provider/component';
import { Ground } from '../../provider/Ground';
import { styleProps } from '../../provider/props';
import { recipe } from '../../styling/recipe';
import type { Parts } from '../../styling/parts';
import { piece } from '../../provider/parts/dress';
import { hearChangeAfterReset } from './field/changeAfterReset';
import { useCheckedInput } from './field/choice';
import { breakAnywhere, controlShadow, controlSize, iconSlots } from '../shared/control';
import { stateRole } from './field/fieldContext';
import { readOption } from './field/options';
import { slot, type ElementProps } from '../shared/part';
import { useRadioGroup, type RadioGroupBehaviour, type RadioProps } from './useRadioGroup';

// The bar has the page's colours on any ground, since the chosen segment is a surface with the same text on it.
const bar = recipe({
  base: [
    'inline-flex w-max max-w-full flex-wrap p-0.5 align-middle font-medium',
    [font.body, radius.control, paint.well],
  ],
  variants: { size: controlSize },
  defaults: { size: 'md' },
});

const chosen = recipe({
  base: [
    'peer absolute inset-0 size-full cursor-[inherit] appearance-none rounded-[inherit] border opacity-0 checked:opacity-100 focus-visible:opacity-100',
    // With nothing chosen, the first radio takes the focus: it shows the ring, but must not look chosen.
    '[&:not(:checked)]:border-0 [&:not(:checked)]:bg-transparent',
    // The ring lies inside, since outside it would cross both the bar and the ground.
    [paint.field, controlShadow, paint.focusRing, '-outline-offset-2'],
  ],
});

const caption = recipe({
  base: [
    'pointer-events-none relative flex items-center gap-1.5 peer-checked:text-inherit',
    breakAnywhere,
    iconSlots,
    paint.mutedText,
  ],
});

const SegmentInput = piece(function SegmentInput({
  inputRef,
  ...props
}: Omit<RadioProps, 'ref'> & { className: string; inputRef: RadioProps['ref'] }): ReactElement {
  return (
    <input
      data-rw=""
      data-slot="segment-input"
      type="radio"
      onChangeCapture={hearChangeAfterReset}
      {...props}
      ref={useCheckedInput(props.checked, inputRef)}
    />
  );
});

export interface SegmentedControlProps
  extends
    Omit<ElementProps<typeof bar, 'div'>, 'defaultValue' | 'children'>,
    RadioGroupBehaviour,
    Parts<'SegmentedControl'> {}

/** One choice among a few, in a row. It is a group of native radios. */
export const SegmentedControl = component<SegmentedControlProps>(
  'SegmentedControl',
  function SegmentedControl({ options, ...props }) {
    const [element, radio] = useRadioGroup(props);
    const inside = onSurface(props.theme);
    const inputClasses = chosen(inside, { role: stateRole(element) });

    const segments = options?.map((option) => {
      const { value, label, disabled } = readOption(option);
      const { ref, ...input } = radio(value as string);
      return (
        <label
          key={value}
          data-rw=""
          data-slot="segment"
          className="relative flex min-h-6 grow cursor-pointer items-center justify-center rounded-[inherit] px-3 py-0.5 text-center has-[>:disabled]:cursor-default has-[>:disabled]:opacity-50"
        >
          <SegmentInput {...input} inputRef={ref} disabled={disabled || input.disabled} className={inputClasses} />
          <span data-rw="" data-slot="segment-label" className={caption(inside)}>
            {label}
          </span>
        </label>
      );
    });
    const children = (
      <Ground theme={props.theme} on="surface">
        {segments}
      </Ground>
    );
    return slot('segmented-control', 'div', { role: 'radiogroup', ...styleProps(bar, element), children });
  },
);
