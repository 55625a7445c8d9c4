'use client';
import { memo, type ReactNode } from 'react';
import { LineChart as Canvas, Line } from 'recharts';
import { component } from '../provider/component';
import { piece } from '../provider/parts/dress';
import type { Parts } from '../styling/parts';
import type { AnyRow, AxisChartProps, CurveProps } from './chartProps';
import { AxisChart } from './plot/AxisChart';
import { curveProps, keyOf, Scales, SeriesGroup, useCanvas, type Drawing } from './plot/Drawing';

export interface LineChartProps<Row = AnyRow> extends AxisChartProps<Row>, CurveProps, Parts<'LineChart'> {}

const Lines = /* @__PURE__ */ memo(
  piece(function Lines({ children, ...drawing }: Drawing & { children: ReactNode }) {
    return (
      <Canvas {...useCanvas(drawing)}>
        <Scales {...drawing} />
        {drawing.series.map((_, index) => (
          <SeriesGroup key={index} index={index} {...drawing}>
            <Line dataKey={keyOf(index)} {...curveProps(drawing)} />
          </SeriesGroup>
        ))}
        {children}
      </Canvas>
    );
  }),
);

/** How values change, with a line for each series. */
export const LineChart = component<LineChartProps>('LineChart', ({ curve, ...chart }) => (
  <AxisChart name="LineChart" kind="line" Marks={Lines} {...{ chart, curve }} />
)) as <Row extends object = AnyRow>(props: LineChartProps<Row>) => ReactNode;
