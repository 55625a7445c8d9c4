'use client';
import { memo, type CSSProperties, type ReactNode } from 'react';
import { Area, AreaChart as Canvas } from 'recharts';
import { component } from '../provider/component';
import { piece } from '../provider/parts/dress';
import type { Parts } from '../styling/parts';
import type { AnyRow, AxisChartProps, CurveProps } from './chartProps';
import { AxisChart } from './plot/AxisChart';
import { curveProps, keyOf, Scales, SeriesGroup, useCanvas, type Drawing } from './plot/Drawing';

export interface AreaChartProps<Row = AnyRow> extends AxisChartProps<Row>, CurveProps, Parts<'AreaChart'> {
  /** Lays each series on those before it, so that the top line is their total. */
  stacked?: boolean | undefined;
}

const Areas = /* @__PURE__ */ memo(
  piece(function Areas({ children, ...drawing }: Drawing & { children: ReactNode }) {
    const { series, marks, stacked, axis } = drawing;
    // Below zero, a fill that fades downwards would be faintest at its line.
    const opacities = axis.low < 0 ? [0.35, 0.35] : stacked ? [0.65, 0.2] : [0.55, 0.03];
    return (
      <Canvas {...useCanvas(drawing)}>
        <Scales {...drawing} />
        {series.map((_, index) => {
          const id = `${marks.id}-fade-${index}`;
          return (
            <SeriesGroup key={index} index={index} style={{ '--rw-fill': `url(#${id})` } as CSSProperties} {...drawing}>
              <linearGradient id={id} x2={0} y2={1}>
                {opacities.map((opacity, offset) => (
                  <stop key={offset} offset={offset} stopColor="currentColor" stopOpacity={opacity} />
                ))}
              </linearGradient>
              <Area
                dataKey={keyOf(index)}
                stackId={stacked ? 'all' : undefined}
                fill="inherit"
                fillOpacity={0.55}
                {...curveProps(drawing)}
              />
            </SeriesGroup>
          );
        })}
        {children}
      </Canvas>
    );
  }),
);

/** How amounts change, with a filled line for each series. */
export const AreaChart = component<AreaChartProps>('AreaChart', ({ curve, stacked, ...chart }) => (
  <AxisChart name="AreaChart" kind="area" Marks={Areas} {...{ chart, curve, stacked }} />
)) as <Row extends object = AnyRow>(props: AreaChartProps<Row>) => ReactNode;
