'use client';
import { memo, type ReactElement, type ReactNode } from 'react';
import { Bar, BarChart as Canvas } from 'recharts';
import { radiusLength } from '../paints/themeClasses';
import { component } from '../provider/component';
import { piece } from '../provider/parts/dress';
import type { Parts } from '../styling/parts';
import type { AnyRow, AxisChartProps } from './chartProps';
import { AxisChart } from './plot/AxisChart';
import { barPath, type Box } from './plot/barPath';
import { keyOf, MARK, Scales, SeriesGroup, useCanvas, type Drawing, type Point } from './plot/Drawing';

export interface BarChartProps<Row = AnyRow> extends AxisChartProps<Row>, Parts<'BarChart'> {
  /** Piles a point's series into one bar. Without it they stand side by side. */
  stacked?: boolean | undefined;
  /** Lays the bars on their side, which suits long names. The chart then grows with its rows. */
  horizontal?: boolean | undefined;
}

const THICKEST = 56;
const GAP = 2;

const Bars = /* @__PURE__ */ memo(
  piece(function Bars({ children, ...drawing }: Drawing & { children: ReactNode }) {
    const { theme, series, positions, size, stacked, horizontal } = drawing;
    const band = (horizontal ? size.height : size.width) / positions.length;
    const abreast = stacked ? 1 : series.length;
    const gap = band / abreast > 5 * GAP ? GAP : 0;
    const thickness = Math.min(THICKEST, (band * 0.72 - gap * (abreast - 1)) / abreast);
    const radius = parseFloat(radiusLength(theme)) ? 5 : 0;

    const shapeOf = (index: number) =>
      function shape(given: unknown): ReactElement {
        const { payload, ...box } = given as Box & { payload: Point };
        const value = payload[keyOf(index)];
        if (!value || !(horizontal ? box.width : box.height)) return <g />;
        const pile = stacked ? [...series.keys()].filter((other) => (payload[keyOf(other)] ?? 0) / value > 0) : [index];
        const finish = { horizontal, radius: index === pile.at(-1) ? radius : 0, gap: index === pile[0] ? 0 : 1.5 };
        return <path d={barPath(box, finish)} />;
      };

    return (
      <Canvas {...useCanvas(drawing)} layout={horizontal ? 'vertical' : 'horizontal'} barGap={gap} barSize={thickness}>
        <Scales {...drawing} />
        {series.map((_, index) => (
          <SeriesGroup key={index} index={index} {...drawing}>
            <Bar dataKey={keyOf(index)} stackId={stacked ? 'all' : undefined} shape={shapeOf(index)} {...MARK} />
          </SeriesGroup>
        ))}
        {children}
      </Canvas>
    );
  }),
);

/** Amounts to compare, with a bar for each. */
export const BarChart = component<BarChartProps>('BarChart', ({ stacked, horizontal, ...chart }) => (
  <AxisChart name="BarChart" kind="block" Marks={Bars} {...{ chart, stacked, horizontal }} />
)) as <Row extends object = AnyRow>(props: BarChartProps<Row>) => ReactNode;
