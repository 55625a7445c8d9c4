'use client';
import { Progress as Base } from '@base-ui/react/progress';
import type { ReactNode } from 'react';
import * as paint from '../../paints/paints';
import { component } from '../../provider/component';
import { useNumberLocale } from '../../provider/words/useLocale';
import { useWords } from '../../provider/words/useWords';
import { styleProps, type RecipeProps } from '../../provider/props';
import type { Parts } from '../../styling/parts';
import type { Size } from '../shared/control';
import { useRestyleKey } from '../shared/useRestyleKey';
import { bar, barRoot, barTrack } from './bar';

export interface ProgressProps
  extends Omit<RecipeProps<typeof barRoot, typeof Base.Root>, 'value' | 'children'>, Parts<'Progress'> {
  /** How far it has come. Leave it out when that is not known. A value past either end counts as that end. */
  value?: number | null | undefined;
  /** Shown above the bar, and its name. */
  label?: ReactNode;
  /** Shows the formatted value above the bar. */
  showValue?: boolean | undefined;
  /** Default: `md`. */
  size?: Size | undefined;
}

/** Shows how far a task has come. */
export const Progress = component<ProgressProps>(
  'Progress',
  function Progress({ value, label, showValue, size, ...props }) {
    const { theme, role, min = 0, max = 100 } = props;
    const { loading } = useWords();
    const known = typeof value === 'number' && !Number.isNaN(value);

    return (
      <Base.Root
        key={useRestyleKey()}
        data-rw=""
        data-slot="progress"
        {...(!label && { 'aria-label': loading })}
        {...(!known && { 'aria-valuetext': loading })}
        {...styleProps(barRoot, props)}
        locale={useNumberLocale(props.locale)}
        value={known ? Math.min(max, Math.max(min, value)) : null}
      >
        {label && (
          <Base.Label data-rw="" data-slot="progress-label" className="font-medium">
            {label}
          </Base.Label>
        )}
        {showValue && known && (
          <Base.Value
            data-rw=""
            data-slot="progress-value"
            suppressHydrationWarning
            className={`col-start-2 ps-3 tabular-nums ${paint.mutedText(theme)}`}
          />
        )}
        <Base.Track data-rw="" data-slot="progress-track" className={barTrack(theme, { role, size })}>
          <Base.Indicator data-rw="" data-slot="progress-bar" className={bar(theme, { known })} />
        </Base.Track>
      </Base.Root>
    );
  },
);
