import type { AreaChartProps } from './AreaChart';
import type { BarChartProps } from './BarChart';
import type { DonutChartProps } from './DonutChart';
import type { LineChartProps } from './LineChart';
import type { SparklineProps } from './Sparkline';

export * from './AreaChart';
export * from './BarChart';
export * from './DonutChart';
export * from './LineChart';
export * from './Sparkline';
export type { CategoryFormat, ChartSeries, ValueFormat } from './chartProps';

declare module '../themes/Theme' {
  interface PropsByComponent {
    AreaChart: AreaChartProps;
    BarChart: BarChartProps;
    DonutChart: DonutChartProps;
    LineChart: LineChartProps;
    Sparkline: SparklineProps;
  }
}
