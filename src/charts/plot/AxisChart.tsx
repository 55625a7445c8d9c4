'use client';
import { useMemo, type ComponentType, type ReactElement, type ReactNode } from 'react';
import { useStable } from '../../provider/useStable';
import type { Themed } from '../../provider/component';
import { chartWords } from '../../provider/words/componentWords';
import { useNumberLocale } from '../../provider/words/useLocale';
import { useWords } from '../../provider/words/useWords';
import { piece } from '../../provider/parts/dress';
import type { AxisChartProps } from '../chartProps';
import { OVERHANG } from '../model/axisLabels';
import { nearest, positionsOf } from '../model/categories';
import { extentOf, readValue, shareOf, stack, tickLabels, valueAxis } from '../model/values';
import { BODY, ChartFrame } from '../parts/ChartFrame';
import { useMarks, type MarkKind } from '../parts/marks';
import { Plot, type Geometry } from '../parts/Plot';
import { useChartData } from '../useChartData';
import { Axis } from './Axis';
import type { Drawing } from './Drawing';
import { ActiveDots, Cursor, GridLines } from './guides';
import { categoryTicks, valueTicks } from './ticks';
import { USUAL_SIZE, usePlotSize } from './usePlotSize';

interface Props {
  name: string;
  kind: MarkKind;
  chart: Themed<AxisChartProps>;
  stacked?: boolean | undefined;
  horizontal?: boolean | undefined;
  curve?: Drawing['curve'];
  /** Draws the series with Recharts. */
  Marks: ComponentType<Drawing & { children: ReactNode }>;
}

/** The room that one step of the value axis wants, in pixels. */
const STEP = { up: 48, across: 80 };
/** Horizontal bars make the chart this much taller each, between these limits, in rem. */
const ROW = { each: 1, between: 1, least: 10, most: 48 };

/** A chart with two axes. The axes, the grid and the tooltip are ours, and Recharts draws the marks between them. */
export const AxisChart = piece(function AxisChart({
  name,
  kind,
  chart: given,
  stacked,
  horizontal = false,
  curve,
  Marks,
}: Props): ReactElement {
  const { min: _min, max: _max, children, ...chart } = given;
  const { theme } = chart;
  const [min, max] = [readValue(given.min) ?? undefined, readValue(given.max) ?? undefined];
  const data = useChartData(name, given);
  const { categories, series, show, isEmpty } = data;
  const marks = useMarks(
    chart,
    kind,
    series.map(({ key, role }) => ({ name: key, role })),
  );
  const [words, locale, format] = [useWords(chartWords), useNumberLocale(), useStable(chart.format)];
  const [measure, size] = usePlotSize();
  const room = size ?? USUAL_SIZE;

  const positions = useMemo(() => positionsOf(categories, kind === 'block'), [categories, kind]);
  const [ends, extent] = useMemo(() => {
    const values = series.map((each) => each.values);
    const reached = stacked ? stack(values) : values;
    return [reached, extentOf(reached)];
  }, [series, stacked]);
  // The side's labels decide the plot's width, and that its height, so they must depend on neither.
  const steps = Math.max(
    2,
    Math.min(6, Math.floor(horizontal ? room.width / STEP.across : room.outerHeight / STEP.up)),
  );
  const axis = useMemo(
    () => valueAxis(isEmpty ? extentOf([[0]]) : extent, { min, max, steps, needsZero: kind !== 'line' }),
    [isEmpty, extent, min, max, steps, kind],
  );
  const amounts = useMemo(
    () => valueTicks(axis, tickLabels(axis.ticks, locale, format), room, !horizontal),
    [axis, locale, format, room, horizontal],
  );
  const names = useMemo(
    () => (isEmpty || !(size || horizontal) ? [] : categoryTicks(categories, positions, room, horizontal)),
    [isEmpty, size, horizontal, categories, positions, room],
  );

  const geometry: Geometry = {
    pointAt: (spot) => nearest(positions, spot[horizontal ? 1 : 0]),
    spotOf(point, _, pointer) {
      const reach = Math.min(1, Math.max(0, ...ends.map((values) => shareOf(axis, values[point] ?? axis.low))));
      return horizontal ? [pointer?.[0] ?? reach, positions[point]!] : [positions[point]!, pointer?.[1] ?? 1 - reach];
    },
    readingOf(point) {
      const values = series.map((each) => each.values[point] ?? null);
      const known = values.filter((value) => value !== null);
      const lines = values.map((value, mark) => ({
        mark,
        label: series[mark]!.label,
        value: value === null ? undefined : show(value),
      }));
      const total = { label: words.chartTotal, value: show(known.reduce((sum, value) => sum + value, 0)) };
      return { title: categories.long(point), lines: stacked && known.length > 1 ? [...lines, total] : lines };
    },
  };

  const isCut = extent.low < axis.low || extent.high > axis.high;
  const drawn = size && (
    <Marks {...{ theme, series, marks, positions, ends, axis, isCut, size, stacked, horizontal, curve }}>
      {children}
    </Marks>
  );
  const rowsHeight = positions.length * ((stacked ? 1 : series.length) * ROW.each + ROW.between) + 2;
  const guide = { theme, axis, horizontal };

  return (
    <ChartFrame chart={chart} data={data} marks={marks} entries={series}>
      <div
        data-rw=""
        data-slot="chart-body"
        className={`grid pt-2 ${BODY}`}
        style={{
          gridTemplate: `minmax(0, 1fr) auto / ${horizontal ? 'fit-content(38%)' : 'auto'} minmax(0, 1fr)`,
          paddingInlineEnd: kind === 'block' && !horizontal ? 0 : OVERHANG,
          height: horizontal ? `${Math.max(ROW.least, Math.min(ROW.most, rowsHeight))}rem` : undefined,
        }}
      >
        <Axis isSide ticks={horizontal ? names : amounts} />
        {/* Where the container takes its width from the chart, this is the plot's. */}
        <Plot {...{ chart, data, marks, geometry }} style={{ contain: 'size', containIntrinsicWidth: '20rem' }}>
          {(active) => (
            <div ref={measure} data-rw="" data-slot="chart-marks" aria-hidden className="rw-marks absolute inset-0">
              {active !== undefined && (
                <Cursor {...guide} at={positions[active]!} band={kind === 'block' ? 1 / positions.length : 0} />
              )}
              <GridLines {...guide} />
              {drawn}
              {active !== undefined && kind !== 'block' && (
                <ActiveDots {...{ axis, marks }} at={positions[active]!} values={ends.map((each) => each[active]!)} />
              )}
            </div>
          )}
        </Plot>
        <Axis isSide={false} ticks={horizontal ? amounts : names} />
      </div>
    </ChartFrame>
  );
});
