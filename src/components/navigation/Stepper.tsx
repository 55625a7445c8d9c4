'use client';
import type { ReactElement, ReactNode } from 'react';
import * as paint from '../../paints/paints';
import { font, radius } from '../../paints/themeClasses';
import { component } from '../../provider/component';
import { Ground } from '../../provider/Ground';
import { stepperWords } from '../../provider/words/componentWords';
import { styleProps } from '../../provider/props';
import { useLocale } from '../../provider/words/useLocale';
import { useWords } from '../../provider/words/useWords';
import { recipe, semanticRole } from '../../styling/recipe';
import type { Parts } from '../../styling/parts';
import { followPress } from '../shared/followPress';
import { Check, Cross } from '../shared/glyphs';
import { slot, type ElementProps } from '../shared/part';
import { useLastingKeys } from '../shared/useLastingKeys';

const list = recipe({
  base: ['flex min-w-0 gap-2 text-sm', font.body],
  variants: { orientation: { horizontal: 'flex-wrap', vertical: 'flex-col' } },
  defaults: { orientation: 'horizontal' },
});
const marker = recipe({
  base: 'flex size-7 shrink-0 items-center justify-center rounded-full border font-medium tabular-nums',
  variants: {
    state: {
      done: [paint.tint, 'border-transparent'],
      current: [paint.fill, paint.boundary, 'forced-colors:border-2'],
      ahead: [paint.mutedText, (theme) => paint.boundary(theme, 'neutral')],
    },
  },
});
const body = recipe({
  base: ['flex max-w-full min-w-0 items-start gap-2 text-start', radius.small, paint.focusRing],
  variants: { pressable: { true: 'cursor-pointer underline-offset-4 hover:underline' } },
});
const line = recipe({
  base: paint.divider,
  variants: { vertical: { true: 'ms-3.5 h-4 border-s', false: 'mt-3.5 min-w-2 flex-1 border-t' } },
});

export interface StepperStep {
  /** Its name. */
  label: ReactNode;
  /** A quieter line below the name. */
  description?: ReactNode;
  /** Marks it as in need of correction. */
  error?: boolean | undefined;
}

export interface StepperProps extends Omit<ElementProps<typeof list, 'ol'>, 'children'>, Parts<'Stepper'> {
  /** Plain names, or objects with `label`, `description` and `error`. */
  steps: readonly (string | StepperStep)[];
  /** The current step, counted from 1. Past the last, all are done. Default: 1. */
  step?: number | undefined;
  /** Makes the steps that are done buttons, and is called with the one that is pressed. */
  onStepChange?: ((step: number) => void) | undefined;
}

/** Shows how far a process of several steps has come. In a row on a phone, only the current step shows its name. */
export const Stepper = component<StepperProps>(
  'Stepper',
  function Stepper({ steps, step = 1, onStepChange, ...props }) {
    const { theme } = props;
    const words = useWords(stepperWords);
    const locale = useLocale();
    const keys = useLastingKeys(steps)(steps);
    const vertical = props.orientation === 'vertical';

    function show(given: string | StepperStep, index: number): ReactElement {
      const { label, description, error }: StepperStep = typeof given === 'string' ? { label: given } : given;
      const number = index + 1;
      const state = number < step ? 'done' : number === step ? 'current' : 'ahead';
      const role = error ? 'danger' : (semanticRole(theme, props.role) ?? 'action');
      const note = error ? words.stepFailed : state === 'done' && words.stepDone;
      const isLast = number === steps.length;
      // The current step stays a button, so that one which was just pressed keeps the focus.
      const button = onStepChange &&
        state !== 'ahead' && { type: 'button', onClick: () => state === 'done' && onStepChange(number) };

      const content = (
        <>
          <span
            data-rw=""
            data-slot="stepper-marker"
            data-state={state}
            aria-hidden
            className={marker(theme, { role, state: error && state === 'ahead' ? 'done' : state })}
          >
            {error ? <Cross /> : state === 'done' ? <Check /> : number.toLocaleString(locale)}
          </span>
          <span
            data-rw=""
            data-slot="stepper-text"
            className={`flex min-w-0 flex-col pt-1 break-words ${vertical || state === 'current' ? '' : 'max-sm:sr-only'}`}
          >
            <span
              data-rw=""
              data-slot="stepper-label"
              data-state={state}
              className={state === 'ahead' ? paint.mutedText(theme) : 'font-medium'}
            >
              {label}
            </span>
            {description && (
              <span data-rw="" data-slot="stepper-description" className={`text-xs ${paint.mutedText(theme)}`}>
                {description}
              </span>
            )}
            {note && <span data-rw="" data-slot="stepper-note" className="sr-only">{` (${note})`}</span>}
          </span>
        </>
      );
      return (
        <li
          key={keys[index]}
          onPointerDownCapture={followPress}
          data-rw=""
          data-slot="stepper-step"
          aria-current={state === 'current' ? 'step' : undefined}
          className={`relative flex min-w-0 items-start gap-2 ${vertical ? 'flex-col' : isLast ? '' : 'flex-auto'}`}
        >
          {slot('stepper-body', button ? 'button' : 'span', {
            ...button,
            className: body(theme, { pressable: !!button && state === 'done' }),
            children: content,
          })}
          {!isLast && <span data-rw="" data-slot="stepper-line" className={line(theme, { vertical })} />}
        </li>
      );
    }
    const children = <Ground theme={theme}>{steps.map(show)}</Ground>;
    return slot('stepper', 'ol', { 'aria-label': words.steps, ...styleProps(list, props), children });
  },
);
