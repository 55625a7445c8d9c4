'use client';
import { useMemo } from 'react';
import { slot } from '../components/shared/part';
import { lookOf } from '../paints/lookOf';
import { component } from '../provider/component';
import { styleProps, type RecipeProps } from '../provider/props';
import { chartWords } from '../provider/words/componentWords';
import { useNumberLocale } from '../provider/words/useLocale';
import { useWords } from '../provider/words/useWords';
import type { Parts } from '../styling/parts';
import { recipe, semanticRole } from '../styling/recipe';
import { quote } from '../validation/suggest';
import type { ValueFormat } from './chartProps';
import { seriesColors } from './model/seriesColors';
import { sparkPaths } from './model/sparkPaths';
import { extentOf, readValue, valueShower } from './model/values';
import { SERIES, useSvgId } from './parts/marks';

const root = recipe({ base: ['relative block h-8 w-full min-w-16', SERIES] });

/** Up to this many values are all read out. */
const LISTED = 12;

export interface SparklineProps extends Omit<RecipeProps<typeof root, 'span'>, 'children'>, Parts<'Sparkline'> {
  /** Its name, for screen readers. The values follow it. */
  label: string;
  /** The values, in order. One that is `null` or no number is a gap. */
  data: readonly (number | null | undefined)[] | null | undefined;
  /** How values are read out: `{ style: 'percent' }`, or a function. */
  format?: ValueFormat | undefined;
  /** Tints the area below the line. */
  filled?: boolean | undefined;
}

/** A small line with no axes, for a `Stat` or a cell. It is plain SVG, so a server draws it and a table can hold hundreds. */
export const Sparkline = component<SparklineProps>(
  'Sparkline',
  function Sparkline({ label, data, format, filled = true, style, ...props }) {
    if (process.env.NODE_ENV !== 'production') {
      const wrong = Array.isArray(data ?? []) ? data?.find((each) => each && typeof each === 'object') : data;
      if (wrong)
        throw new Error(`Rolewind: Sparkline found ${quote(wrong)} in place of a number. Give a list of numbers.`);
    }
    const { theme } = props;
    const [words, locale] = [useWords(chartWords), useNumberLocale()];
    const id = useSvgId();
    const values = useMemo(() => Array.from(data ?? [], readValue), [data]);
    const { line, area, dots } = useMemo(() => sparkPaths(values), [values]);
    const [color] = seriesColors(lookOf(theme), [semanticRole(theme, props.role)]);

    function reading(): string {
      const show = valueShower(locale, format);
      const known = values.filter((value) => value !== null);
      if (!known.length) return words.noData;
      if (values.length <= LISTED) return values.map((each) => (each === null ? words.noValue : show(each))).join('; ');
      const { low, high } = extentOf([known]);
      return words.trendOf(show(known[0]!), show(known.at(-1)!), show(low), show(high));
    }

    const pen = {
      fill: 'none',
      stroke: 'currentColor',
      strokeLinecap: 'round',
      vectorEffect: 'non-scaling-stroke',
    } as const;
    return slot('sparkline', 'span', {
      role: 'img',
      'aria-label': `${label}: ${reading()}`,
      suppressHydrationWarning: true,
      ...styleProps(root, props),
      style: { '--rw-series': color, ...style },
      children: (
        <svg
          data-rw=""
          data-slot="sparkline-marks"
          aria-hidden
          viewBox="0 0 100 100"
          preserveAspectRatio="none"
          className="rw-marks absolute inset-0 size-full"
        >
          {filled && (
            <>
              <linearGradient id={id} x2={0} y2={1}>
                <stop stopColor="currentColor" stopOpacity={0.25} />
                <stop offset={1} stopColor="currentColor" stopOpacity={0} />
              </linearGradient>
              <path d={area} fill={`url(#${id})`} stroke="none" />
            </>
          )}
          <path d={line} strokeWidth={1.5} strokeLinejoin="round" {...pen} />
          {dots && <path d={dots} strokeWidth={4} {...pen} />}
        </svg>
      ),
    });
  },
);
