'use client';
import { Slider as Base } from '@base-ui/react/slider';
import { useRef, type ComponentPropsWithRef, type ReactNode } from 'react';
import * as paint from '../../paints/paints';
import { component } from '../../provider/component';
import { useNumberLocale } from '../../provider/words/useLocale';
import { useWords } from '../../provider/words/useWords';
import { styleProps, type CommonProps } from '../../provider/props';
import { recipe } from '../../styling/recipe';
import type { Parts } from '../../styling/parts';
import { controlShadow, type Size } from '../shared/control';
import { useRestyleKey } from '../shared/useRestyleKey';
import { stateRole, useFieldControl, type ControlProps } from './field/fieldContext';
import { delegateFocus, useBothRefs } from '../shared/refs';
import type { ValueProps } from '../shared/useValue';
import { useFormValue } from './field/useFormValue';

const root = recipe({ base: 'flex w-full min-w-0 items-center gap-3 data-[disabled]:opacity-50' });
const track = recipe({
  base: ['rw-print w-full rounded-full forced-colors:[outline:1px_solid]', paint.track, paint.mark],
  variants: { size: { sm: 'h-1', md: 'h-1.5', lg: 'h-2' } },
  defaults: { size: 'md' },
});
const thumb = recipe({
  base: [
    // The ring of `currentColor` comes from the track; the `after` box makes the target 24 px or more.
    'rounded-full border-2 after:absolute after:-inset-2 has-[:focus-visible]:outline-2 has-[:focus-visible]:[outline-style:solid]',
    ['border-current bg-[#fff]', controlShadow, paint.focusRing],
  ],
  variants: { size: { sm: 'size-3.5', md: 'size-4', lg: 'size-5' } },
  defaults: { size: 'md' },
});

type SliderValue = number | readonly number[];

type OpenEnds = readonly (number | null)[];
type OpenRange = { value: OpenEnds; defaultValue?: OpenEnds } | { value?: OpenEnds; defaultValue: OpenEnds };

type RootProps = Pick<
  Base.Root.Props,
  'min' | 'max' | 'step' | 'largeStep' | 'minStepsBetweenValues' | 'format' | 'locale' | 'name' | 'form' | 'disabled'
>;

export interface SliderProps<Value extends SliderValue = SliderValue>
  extends
    Omit<ComponentPropsWithRef<'div'>, 'role' | 'defaultValue' | 'children'>,
    RootProps,
    ValueProps<Value>,
    CommonProps,
    Parts<'Slider'> {
  /** Default: `md`. */
  size?: Size | undefined;
  /** Shows the formatted value beside the track. */
  showValue?: boolean | undefined;
  /** Called when a drag or a key press ends. */
  onValueCommitted?: ((value: Value) => void) | undefined;
}

/** A native range rounds its value to its step, so a form would get 30 for a 33 that shows. */
function holdExactly(input: HTMLInputElement, value: number, step: number): void {
  for (const each of [step, 'any']) {
    Object.assign(input, { step: each, value });
    if (Number(input.value) === value) return;
  }
}

/** A number on a track, or a range when its value is a pair. A value outside `min` and `max` counts as the nearest end, and so does a `null` in a pair. */
export const Slider = component<SliderProps>('Slider', function Slider(given) {
  const props = useFieldControl<typeof given & ControlProps>(given, true);
  const { size, showValue, value: _, defaultValue, onValueChange, onValueCommitted, required, ref, ...others } = props;
  const { 'aria-describedby': describedBy, 'aria-invalid': invalid, 'aria-label': label, ...rest } = others;
  const { theme, min = 0, max = 100, 'aria-labelledby': labelledBy } = props;
  const words = useWords();
  const input = useRef<HTMLInputElement>(null);
  const [value, change] = useFormValue(props, min, input);

  const within = (each: number): number => Math.min(max, Math.max(min, each));
  const values = [value].flat().map((each, index) => within(each ?? (index ? max : min)));
  const ends = values.length === 2 ? [words.minimum, words.maximum] : [];
  const looks = { role: stateRole(props), size };

  return (
    <Base.Root
      key={useRestyleKey()}
      data-rw=""
      data-slot="slider"
      // A drag here must not swipe the drawer or toast around it.
      data-base-ui-swipe-ignore=""
      aria-label={values.length > 1 ? label : undefined}
      thumbAlignment="edge"
      {...styleProps(root, rest)}
      locale={useNumberLocale(props.locale)}
      ref={useBothRefs(ref, delegateFocus)}
      value={Array.isArray(value) ? values : values[0]}
      // A drag goes on through a change of props, and Base UI does not know of a native fieldset.
      onValueChange={(next) => input.current?.matches(':disabled') || change(next)}
      onValueCommitted={(next) => onValueCommitted?.(typeof next === 'number' ? within(next) : next.map(within))}
    >
      <Base.Control
        data-rw=""
        data-slot="slider-control"
        className="flex h-6 min-w-16 flex-1 cursor-pointer touch-none items-center select-none data-[disabled]:cursor-default"
      >
        <Base.Track data-rw="" data-slot="slider-track" className={track(theme, looks)}>
          <Base.Indicator
            data-rw=""
            data-slot="slider-range"
            className="rounded-full bg-current forced-colors:[background:Highlight]"
          />
          {values.map((_value, index) => (
            <Base.Thumb
              key={index}
              data-rw=""
              data-slot="slider-thumb"
              index={index}
              className={thumb(theme, { size })}
              inputRef={(element) => {
                if (!index) input.current = element;
                if (element) holdExactly(element, values[index]!, props.step ?? 1);
                // Base UI has no prop for this attribute of its input.
                if (invalid) element?.setAttribute('aria-invalid', String(invalid));
                else element?.removeAttribute('aria-invalid');
              }}
              // In a range, the group has the field's name and each thumb says which end it is.
              {...(ends[index]
                ? { 'aria-label': ends[index] }
                : label
                  ? { 'aria-label': label }
                  : { 'aria-labelledby': labelledBy })}
              aria-describedby={describedBy}
              getAriaValueText={(formatted) => formatted}
            />
          ))}
        </Base.Track>
      </Base.Control>
      {showValue && (
        <Base.Value
          data-rw=""
          data-slot="slider-value"
          suppressHydrationWarning
          className="min-w-[3ch] text-end text-sm tabular-nums"
        />
      )}
    </Base.Root>
  );
}) as {
  (props: Omit<SliderProps<number[]>, 'value' | 'defaultValue'> & OpenRange): ReactNode;
  <Value extends SliderValue = number>(
    props: SliderProps<Value extends number ? number : Value> & { value?: Value | null; defaultValue?: Value | null },
  ): ReactNode;
};
