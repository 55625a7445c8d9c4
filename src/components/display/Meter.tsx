'use client';
import { Meter as Base } from '@base-ui/react/meter';
import type { ReactNode } from 'react';
import * as paint from '../../paints/paints';
import { component } from '../../provider/component';
import { styleProps, type RecipeProps } from '../../provider/props';
import { useNumberLocale } from '../../provider/words/useLocale';
import type { Parts } from '../../styling/parts';
import type { Size } from '../shared/control';
import { formatNumber } from '../shared/formatNumber';
import { useRestyleKey } from '../shared/useRestyleKey';
import { bar, barRoot, barTrack } from './bar';

export interface MeterProps extends Omit<RecipeProps<typeof barRoot, 'div'>, 'children'>, Parts<'Meter'> {
  /** The amount. The bar stops at its ends, and the text does not. */
  value: number;
  /** The amount of an empty bar. Default: 0. */
  min?: number | undefined;
  /** The amount of a full bar. Default: 100. */
  max?: number | undefined;
  /** Shown above the bar, and its name. */
  label?: ReactNode;
  /** Shows the amount in this format, such as `{ style: 'unit', unit: 'gigabyte' }`. Without it, a percentage shows. */
  format?: Intl.NumberFormatOptions | undefined;
  /** Turns the bar to the warning colour from this amount. Above `danger`, both count downwards, as for a battery. */
  warning?: number | undefined;
  /** Turns the bar to the danger colour from this amount. */
  danger?: number | undefined;
  /** Default: `md`. */
  size?: Size | undefined;
}

/** An amount within a known range, such as the storage in use. For a task, see `Progress`. */
export const Meter = component<MeterProps>(
  'Meter',
  function Meter({ value, label, format, warning, danger, size, ...props }) {
    const { theme, min = 0, max = 100 } = props;
    const locale = useNumberLocale();
    const amount = Number.isFinite(value) ? value : min;
    const text = format
      ? formatNumber(amount, locale, format)
      : formatNumber(max > min ? (amount - min) / (max - min) : 0, locale, { style: 'percent' });
    const isPast = (limit: number | undefined): boolean =>
      limit !== undefined && (warning! > danger! ? amount <= limit : amount >= limit);
    const role = isPast(danger) ? 'danger' : isPast(warning) ? 'warning' : props.role;

    return (
      <Base.Root
        key={useRestyleKey()}
        data-rw=""
        data-slot="meter"
        suppressHydrationWarning
        aria-valuetext={text}
        {...styleProps(barRoot, props)}
        value={Math.min(max, Math.max(min, amount))}
      >
        {label && (
          <Base.Label data-rw="" data-slot="meter-label" className="font-medium">
            {label}
          </Base.Label>
        )}
        <span
          data-rw=""
          data-slot="meter-value"
          aria-hidden
          suppressHydrationWarning
          className={`col-start-2 ps-3 tabular-nums ${paint.mutedText(theme)}`}
        >
          {text}
        </span>
        <Base.Track data-rw="" data-slot="meter-track" className={barTrack(theme, { role, size })}>
          <Base.Indicator data-rw="" data-slot="meter-bar" className={bar(theme, { known: true })} />
        </Base.Track>
      </Base.Root>
    );
  },
);
