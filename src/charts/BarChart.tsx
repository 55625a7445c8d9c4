'use client';
import type { ReactNode } from 'react';
import { component } from '../provider/component';
import type { Parts } from '../styling/parts';
import type { AnyRow, AxisChartProps } from './chartProps';
import { AxisChart } from './plot/AxisChart';
import { Bars } from './plot/Bars';

export interface BarChartProps<Row = AnyRow> extends AxisChartProps<Row>, Parts<'BarChart'> {
  /** Piles a point's series into one bar. Without it they stand side by side. */
  stacked?: boolean | undefined;
  /** Lays the bars on their side, which suits long names. The chart then grows with its rows. */
  horizontal?: boolean | undefined;
}

/** Amounts to compare, with a bar for each. */
export const BarChart = component<BarChartProps>('BarChart', ({ stacked, horizontal, ...chart }) => (
  <AxisChart name="BarChart" kind="block" Marks={Bars} {...{ chart, stacked, horizontal }} />
)) as <Row extends object = AnyRow>(props: BarChartProps<Row>) => ReactNode;
