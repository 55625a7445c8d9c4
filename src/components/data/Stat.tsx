'use client';
import type { ReactNode } from 'react';
import * as paint from '../../paints/paints';
import { font } from '../../paints/themeClasses';
import { component } from '../../provider/component';
import { Ground } from '../../provider/Ground';
import { styleProps } from '../../provider/props';
import { useNumberLocale } from '../../provider/words/useLocale';
import { recipe } from '../../styling/recipe';
import type { Parts } from '../../styling/parts';
import { breakAnywhere } from '../shared/control';
import { formatNumber } from '../shared/formatNumber';
import { ArrowUp } from '../shared/glyphs';
import { slot, type ElementProps } from '../shared/part';
import { FittedFigure } from './FittedFigure';

const root = recipe({ base: ['flex min-w-0 flex-col gap-1 text-sm', breakAnywhere, font.body] });
const figure = recipe({
  base: ['grid grid-cols-1 text-2xl font-semibold tracking-tight tabular-nums', font.heading, paint.text],
});
const trend = recipe({ base: ['inline-flex items-center gap-0.5 font-medium tabular-nums', paint.text] });

export interface StatProps extends Omit<ElementProps<typeof root, 'dl'>, 'children'>, Parts<'Stat'> {
  /** What is measured. */
  label: ReactNode;
  /** The figure. A number is formatted for the locale. */
  value: ReactNode;
  /** How a number is shown: `{ style: 'currency', currency: 'EUR' }`. */
  format?: Intl.NumberFormatOptions | undefined;
  /** The change as a share, so that 0.12 shows as +12%. */
  change?: number | undefined;
  /** Shows a fall as the good news, as it is for costs. */
  lowerIsBetter?: boolean | undefined;
  /** A quieter note after the change, such as "since March". */
  description?: ReactNode;
}

/** One figure with its label, and how it has changed. */
export const Stat = component<StatProps>(
  'Stat',
  function Stat({ label, value, format, change, lowerIsBetter, description, ...props }) {
    const { theme } = props;
    const locale = useNumberLocale();
    const shown =
      typeof value !== 'number' ? value : Number.isFinite(value) ? formatNumber(value, locale, format) : '–';
    // As it is shown, so that +0% has no arrow.
    const share = Number.isFinite(change) ? Math.round(change! * 1000) / 1000 : undefined;
    const role = !share ? 'neutral' : share < 0 === !!lowerIsBetter ? 'success' : 'danger';

    const content = (
      <Ground theme={theme}>
        <dt data-rw="" data-slot="stat-label" className={paint.mutedText(theme)}>
          {label}
        </dt>
        <dd data-rw="" data-slot="stat-value" className={figure(theme, { role: props.role })}>
          <FittedFigure>{shown}</FittedFigure>
        </dd>
        {(share !== undefined || description) && (
          <dd data-rw="" data-slot="stat-note" className={`flex flex-wrap gap-x-1.5 text-xs ${paint.mutedText(theme)}`}>
            {share !== undefined && (
              <span data-rw="" data-slot="stat-change" className={trend(theme, { role })}>
                {share !== 0 && <ArrowUp className={share < 0 ? 'rotate-180' : undefined} />}
                <bdi suppressHydrationWarning>
                  {share.toLocaleString(locale, {
                    style: 'percent',
                    signDisplay: 'exceptZero',
                    maximumFractionDigits: 1,
                  })}
                </bdi>
              </span>
            )}
            {description}
          </dd>
        )}
      </Ground>
    );
    return slot('stat', 'dl', { ...styleProps(root, props), children: content });
  },
);
