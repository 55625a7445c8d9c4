import type { ComponentPropsWithRef, ReactNode } from 'react';
import type { CommonProps } from '../provider/props';
import type { Role } from '../themes/Theme';

/** A row whose fields are not known. */
export type AnyRow = Record<string, unknown>;

/** An editor offers the row's fields. Any text is taken, since a list of series in a constant has plain strings. */
export type FieldName<Row> = (keyof Row & string) | (string & {});

export type ValueFormat = Intl.NumberFormatOptions | ((value: number) => string);

export type CategoryFormat<Row = AnyRow> =
  Intl.DateTimeFormatOptions | Intl.NumberFormatOptions | ((row: Row) => string);

export interface ChartSeries<Row = AnyRow> {
  /** The field of each row that holds the value. */
  key: FieldName<Row>;
  /** Its name in the legend, the tooltip and the table. Default: the key. */
  label?: string | undefined;
  /** Gives it that role's colour, in place of the theme's next series colour. */
  role?: Role | undefined;
}

/** What every chart with a tooltip takes. */
export interface ChartProps<Row = AnyRow>
  extends CommonProps, Omit<ComponentPropsWithRef<'figure'>, keyof CommonProps | 'children'> {
  /** The chart's name, for screen readers. */
  label: string;
  /** One row for each point. A value that is `null` or no number is a gap. */
  data: readonly Row[] | null | undefined;
  /** The field that names a point: text, a number, a `Date`, or an ISO month, day or time. */
  x: NoInfer<FieldName<Row>>;
  /** What is drawn: fields, each alone or with a label and a role. */
  series: readonly NoInfer<FieldName<Row> | ChartSeries<Row>>[];
  /** How values are shown: `{ style: 'currency', currency: 'EUR' }`, or a function. */
  format?: ValueFormat | undefined;
  /** How `x` is shown: `Intl` options for its dates or numbers, or a function of the row. */
  xFormat?: NoInfer<CategoryFormat<Row>> | undefined;
  /** The height with the legend, in pixels or as a CSS length. Without it, the legend adds to 16rem. */
  height?: number | string | undefined;
  /** Names the series below the chart. Default: where there are several. */
  legend?: boolean | undefined;
  /** Shown in the chart's place while it has no value. Default: the word `noData`. */
  empty?: ReactNode;
  /** Called for a click on a point, and for Enter. `index` is the row's place in `data`. */
  onPointClick?: NoInfer<(row: Row, index: number) => void> | undefined;
}

/** What the charts with two axes take. */
export interface AxisChartProps<Row = AnyRow> extends ChartProps<Row> {
  /** Where the value axis starts. Default: a round number that takes in the data. */
  min?: number | undefined;
  /** Where the value axis ends. Default: a round number that takes in the data. */
  max?: number | undefined;
  /** Recharts elements that are placed by value, such as a `ReferenceLine`. */
  children?: ReactNode;
}

export interface CurveProps {
  /** How points are joined. A smooth line never overshoots a value. Default: `smooth`. */
  curve?: 'smooth' | 'straight' | 'step' | undefined;
}
