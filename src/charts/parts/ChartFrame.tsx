'use client';
import { useRef, type FocusEvent, type ReactElement, type ReactNode } from 'react';
import { slot } from '../../components/shared/part';
import { useKeptFocus } from '../../components/shared/useKeptFocus';
import * as paint from '../../paints/paints';
import { font } from '../../paints/themeClasses';
import type { Themed } from '../../provider/component';
import { Ground } from '../../provider/Ground';
import { slotName } from '../../provider/parts/rootSlots';
import { styleProps } from '../../provider/props';
import { chartWords } from '../../provider/words/componentWords';
import { useWords } from '../../provider/words/useWords';
import { piece } from '../../provider/parts/dress';
import { recipe } from '../../styling/recipe';
import type { ChartProps } from '../chartProps';
import type { ChartData } from '../useChartData';
import { Hatches, Swatch, type Marks } from './marks';
import { useListedData } from './useListedData';
import { ValuesTable } from './ValuesTable';

const root = recipe({
  base: [
    'relative flex max-h-full w-full min-w-0 grow break-inside-avoid flex-col gap-3 text-xs',
    font.body,
    paint.mutedText,
  ],
});

const list = recipe({
  base: 'shrink-0 gap-y-1 overflow-y-auto',
  variants: {
    hasValues: { true: 'mx-auto grid w-full max-w-[24rem]', false: 'flex flex-wrap justify-center gap-x-4' },
    isHidden: { true: 'invisible' },
  },
});
/** In a chart of a given height, a long legend scrolls rather than leave no room for the marks. */
const LEGEND = { maxHeight: '50%' };
const COLUMNS = { gridTemplateColumns: 'repeat(auto-fit, minmax(min(8rem, 100%), 1fr))', columnGap: '2rem' };

/** The part above the legend. It has its height before anything is drawn, and gives way to the chart's own. */
export const BODY = 'h-64 min-h-0 flex-auto';

const message = recipe({ base: ['flex items-center justify-center text-center text-sm', BODY, paint.focusRing] });

interface ChartFrameProps {
  chart: Themed<ChartProps>;
  data: ChartData;
  marks: Marks;
  /** The legend's entries, one for each of `marks`. */
  entries: { label: string; value?: string }[];
  children: ReactNode;
}

/** What lies around every chart's drawing: its name, its legend and its table. */
export const ChartFrame = piece(function ChartFrame({
  chart,
  data,
  marks,
  entries,
  children,
}: ChartFrameProps): ReactElement {
  const { label, height, empty, legend = entries.length > 1, style, ...others } = chart;
  const { data: _data, x, series, format, xFormat, onPointClick, ...props } = others;
  const { theme } = props;
  const words = useWords(chartWords);
  const listed = useListedData(data);
  // While there is no data, as during a refetch, the message holds the plot's focus.
  const figure = useRef<Element>(undefined);
  const focus = useKeptFocus(() => figure.current?.querySelector('[data-slot=chart-plot], [data-slot=chart-empty]'));

  const content = data.isEmpty ? (
    <div key="empty" data-rw="" data-slot="chart-empty" tabIndex={-1} className={message(theme)}>
      {empty ?? words.noData}
    </div>
  ) : (
    children
  );
  const hasValues = !!entries[0]?.value;
  const items = entries.map(({ label: name, value }, index) => (
    <li key={index} data-rw="" data-slot="chart-legend-item" className="flex min-w-0 items-center gap-1.5">
      <Swatch kind={marks.kind} style={marks.styles[index]!} />
      <span data-rw="" data-slot="chart-legend-label" suppressHydrationWarning className="grow truncate" title={name}>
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

  return slot(slotName(data.name), 'figure', {
    'aria-label': label,
    ...styleProps(root, props),
    style: height === undefined ? style : { height, flexGrow: 0, ...style },
    onFocus(event: FocusEvent<HTMLElement>) {
      figure.current = event.currentTarget;
      focus.onFocus(event);
      props.onFocus?.(event);
    },
    onBlur(event: FocusEvent<HTMLElement>) {
      focus.onBlur(event);
      props.onBlur?.(event);
    },
    children: (
      <Ground theme={theme}>
        {content}
        {legend && (
          // It keeps its room while there is no data, so that the page does not jump when some comes.
          <ul
            data-rw=""
            data-slot="chart-legend"
            className={list(theme, { hasValues, isHidden: data.isEmpty })}
            style={hasValues ? { ...LEGEND, ...COLUMNS } : LEGEND}
          >
            {items}
          </ul>
        )}
        {marks.kind !== 'line' && <Hatches {...marks} />}
        {!listed.isEmpty && <ValuesTable label={label} data={listed} />}
      </Ground>
    ),
  });
});
