'use client';
import type { ReactElement, ReactNode } from 'react';
import { slot } from '../../components/shared/part';
import * as paint from '../../paints/paints';
import { font } from '../../paints/themeClasses';
import type { Themed } from '../../provider/component';
import { Ground } from '../../provider/Ground';
import { styleProps } from '../../provider/props';
import { chartWords } from '../../provider/words/componentWords';
import { useWords } from '../../provider/words/useWords';
import { recipe } from '../../styling/recipe';
import type { ChartProps } from '../chartProps';
import type { ChartData } from '../useChartData';
import { Hatches, Swatch, type Marks } from './marks';
import { ValuesTable } from './ValuesTable';

const root = recipe({ base: ['relative flex w-full min-w-0 grow flex-col gap-3 text-xs', font.body, paint.mutedText] });

/** The part above the legend. It has its height before anything is drawn, and gives way to the chart's own. */
export const BODY = 'h-64 min-h-0 flex-auto';

interface ChartFrameProps {
  chart: Themed<ChartProps>;
  data: ChartData;
  marks: Marks;
  /** The legend's entries, one for each of `marks`. */
  entries: { label: string; value?: string }[];
  children: ReactNode;
}

/** What lies around every chart's drawing: its name, its legend and its table. */
export function ChartFrame({ chart, data, marks, entries, children }: ChartFrameProps): ReactElement {
  const { label, height, empty, legend = entries.length > 1, style, ...others } = chart;
  const { data: _data, x, series, format, xFormat, onPointClick, ...props } = others;
  const { theme } = props;
  const words = useWords(chartWords);

  const content = data.isEmpty ? (
    <div data-rw="" data-slot="chart-empty" className={`flex items-center justify-center text-center text-sm ${BODY}`}>
      {empty ?? words.noData}
    </div>
  ) : (
    children
  );
  const items = entries.map(({ label: name, value }, index) => (
    <li key={index} data-rw="" data-slot="chart-legend-item" className="flex min-w-0 items-center gap-1.5">
      <Swatch kind={marks.kind} style={marks.styles[index]!} />
      <span data-rw="" data-slot="chart-legend-label" suppressHydrationWarning className="truncate" title={name}>
        {name}
      </span>
      {value && (
        <bdi
          data-rw=""
          data-slot="chart-legend-value"
          suppressHydrationWarning
          className={`font-medium whitespace-nowrap tabular-nums ${paint.text(theme)}`}
        >
          {value}
        </bdi>
      )}
    </li>
  ));

  return slot('chart', 'figure', {
    'aria-label': label,
    ...styleProps(root, props),
    style: height === undefined ? style : { height, flexGrow: 0, ...style },
    children: (
      <Ground theme={theme}>
        {content}
        {legend && (
          // It keeps its room while there is no data, so that the page does not jump when some comes.
          <ul
            data-rw=""
            data-slot="chart-legend"
            aria-hidden
            className={`flex flex-wrap justify-center gap-x-4 gap-y-1 ${data.isEmpty ? 'invisible' : ''}`}
          >
            {items}
          </ul>
        )}
        {marks.kind !== 'line' && <Hatches {...marks} />}
        {!data.isEmpty && <ValuesTable label={label} data={data} />}
      </Ground>
    ),
  });
}
