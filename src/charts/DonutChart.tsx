'use client';
import { useMemo, type ReactNode } from 'react';
import { Sector } from 'recharts';
import { numberFormat } from '../components/shared/formatNumber';
import * as paint from '../paints/paints';
import { font, radiusLength } from '../paints/themeClasses';
import { component } from '../provider/component';
import { chartWords } from '../provider/words/componentWords';
import { useNumberLocale } from '../provider/words/useLocale';
import { useWords } from '../provider/words/useWords';
import type { Parts } from '../styling/parts';
import { recipe } from '../styling/recipe';
import type { Role } from '../themes/Theme';
import type { AnyRow, ChartProps } from './chartProps';
import { arcsOf, RING, sliceAt, spotOfSlice } from './model/ring';
import { BODY, ChartFrame } from './parts/ChartFrame';
import { SERIES, useMarks } from './parts/marks';
import { Plot, type Geometry } from './parts/Plot';
import { useChartData } from './useChartData';

const figure = recipe({ base: ['font-semibold tracking-tight tabular-nums', font.heading, paint.text] });

export interface DonutChartProps<Row = AnyRow> extends ChartProps<Row>, Parts<'DonutChart'> {
  /** Roles for slices, by their `x`: `{ Paid: 'success' }`. The rest take the theme's series colours. */
  roles?: Readonly<Record<string, Role>> | undefined;
  /** What stands in the hole. Default: the total. */
  children?: ReactNode;
}

/** The parts of a whole, with a slice for each row. It takes one series. */
export const DonutChart = component<DonutChartProps>('DonutChart', function DonutChart({ roles, children, ...chart }) {
  const { theme, x } = chart;
  const data = useChartData('DonutChart', chart);
  const { rows, categories, series, show } = data;
  if (process.env.NODE_ENV !== 'production' && series.length > 1) {
    throw new Error(`Rolewind: DonutChart got ${series.length} series. Give one: each row of the data is a slice.`);
  }
  const [words, locale] = [useWords(chartWords), useNumberLocale()];
  const roleOf = (name: string): Role | undefined => (roles && Object.hasOwn(roles, name) ? roles[name] : undefined);
  const marks = useMarks(
    chart,
    'block',
    rows.map((row) => String(row?.[x])).map((name) => ({ name, role: roleOf(name) })),
  );

  const values = useMemo(() => series[0]?.values ?? [], [series]);
  const arcs = useMemo(() => arcsOf(values), [values]);
  const total = show(values.reduce<number>((sum, value) => sum + (value ?? 0), 0));
  const entries = values.map((value, point) => ({
    label: categories.long(point),
    value: value === null ? '–' : show(value),
  }));

  const geometry: Geometry = {
    pointAt: (spot, box) => sliceAt(arcs, spot, box),
    spotOf: (point, box, pointer) => pointer ?? spotOfSlice(arcs[point]!, box),
    readingOf(point) {
      const { share } = arcs[point]!;
      const part = share ? ` (${numberFormat(locale, { style: 'percent', maximumFractionDigits: 1 })(share)})` : '';
      const value = values[point] === null ? undefined : entries[point]!.value + part;
      return { title: entries[point]!.label, lines: [{ mark: point, label: series[0]!.label, value }] };
    },
  };
  const cornerRadius = parseFloat(radiusLength(theme)) ? 3 : 0;

  return (
    <ChartFrame chart={{ ...chart, legend: chart.legend ?? rows.length > 0 }} {...{ data, marks, entries }}>
      <Plot
        {...{ chart, data, marks, geometry }}
        className={`flex items-center justify-center ${BODY}`}
        style={{ containerType: 'size', containIntrinsicWidth: '16rem' }}
      >
        {(active) => (
          <>
            <div data-rw="" data-slot="chart-marks" aria-hidden className="rw-marks absolute inset-0">
              <svg data-rw="" data-slot="chart-ring" viewBox="-100 -100 200 200" className="size-full">
                {!arcs.some(({ share }) => share) && (
                  <circle r={RING.outer} fill="none" stroke="currentColor" strokeDasharray="2 4" />
                )}
                {arcs.map(({ from, to }, point) => (
                  <g key={point} data-rw="" data-slot="chart-series" className={SERIES} style={marks.styles[point]}>
                    <Sector
                      startAngle={90 - from}
                      endAngle={90 - to}
                      innerRadius={RING.inner}
                      outerRadius={point === active ? RING.active : RING.outer}
                      cornerRadius={to - from > 8 ? cornerRadius : 0}
                    />
                  </g>
                ))}
              </svg>
            </div>
            <div data-rw="" data-slot="chart-center" className="relative text-center" style={{ maxWidth: '54cqmin' }}>
              {children === undefined ? (
                <>
                  <div
                    data-rw=""
                    data-slot="chart-total"
                    className={figure(theme)}
                    // As large as the hole allows.
                    style={{ fontSize: `min(2.25em, ${Math.floor(78 / total.length)}cqmin)`, lineHeight: 1.2 }}
                  >
                    <bdi suppressHydrationWarning>{total}</bdi>
                  </div>
                  {words.chartTotal}
                </>
              ) : (
                children
              )}
            </div>
          </>
        )}
      </Plot>
    </ChartFrame>
  );
}) as <Row extends object = AnyRow>(props: DonutChartProps<Row>) => ReactNode;
