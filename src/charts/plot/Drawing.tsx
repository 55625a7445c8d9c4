'use client';
// What the three kinds of marks share in their use of Recharts.
import { useMemo, type CSSProperties, type ReactElement, type ReactNode } from 'react';
import { XAxis, YAxis } from 'recharts';
import { piece } from '../../provider/parts/dress';
import type { AnyTheme } from '../../themes/Theme';
import { advise, quote } from '../../validation/suggest';
import type { CurveProps } from '../chartProps';
import { shapingPoints } from '../model/thinning';
import { isAlone, shareOf, type ValueAxis, type Values } from '../model/values';
import { SERIES, type Marks } from '../parts/marks';
import type { Series } from '../useChartData';
import type { PlotSize } from './usePlotSize';

export interface Drawing {
  theme: AnyTheme;
  series: Series[];
  marks: Marks;
  /** Where each point lies along the other axis, from 0 to 1. */
  positions: number[];
  /** Where each series' values lie on the value axis, which differs from them in a stack. */
  ends: Values[];
  axis: ValueAxis;
  /** Whether some values lie beyond the axis. */
  isCut: boolean;
  size: PlotSize;
  stacked: boolean | undefined;
  horizontal: boolean;
  curve: CurveProps['curve'];
}

/** Recharts reads a key as a path, spreads a row's fields on its bar and freezes the row, so it gets rows of ours. */
export type Point = Record<string, number | null>;

export const keyOf = (series: number): string => `v${series}`;

const NO_MARGIN = { top: 0, right: 0, bottom: 0, left: 0 };
/** Between a resize and the next render, and on paper, the marks stretch with their plot. */
const STRETCH = { position: 'absolute', inset: 0, width: '100%', height: '100%', cursor: 'inherit' } as const;

/**
 * The props of a Recharts chart that fills the plot, and leaves the pointer and the keys to us. Where it draws no marks,
 * it gets one row, without which it has no scales for the app's children.
 */
export function useCanvas({ series, positions, ends, marks, size }: Drawing, drawsNoMarks = false): { data: Point[] } {
  // The peer range takes any version, or npm would refuse Rolewind to an app with charts of its own on Recharts 2.
  if ('defaultProps' in XAxis) {
    throw new Error('Rolewind: charts need Recharts 3.5 or later, and yours is older. Run: npm install recharts@3');
  }
  const { width, height } = size;
  const hasLines = marks.kind !== 'block';
  const kept = useMemo(
    () => (hasLines ? shapingPoints(positions, ends, width) : undefined),
    [hasLines, positions, ends, width],
  );
  const data = useMemo(
    () =>
      (drawsNoMarks ? [0] : (kept ?? [...positions.keys()])).map((index) => {
        const point: Point = { at: positions[index]! };
        series.forEach(({ values }, column) => (point[keyOf(column)] = values[index]!));
        return point;
      }),
    [series, positions, kept, drawsNoMarks],
  );
  const fixed = { margin: NO_MARGIN, style: STRETCH, preserveAspectRatio: 'none', accessibilityLayer: false };
  return { data, ...{ ...fixed, width, height, stackOffset: 'sign' } };
}

/** Recharts' scales, with nothing drawn. */
export function Scales({ axis, isCut, horizontal, marks }: Drawing): ReactElement {
  const [Along, Up] = horizontal ? [YAxis, XAxis] : [XAxis, YAxis];
  return (
    <>
      {marks.kind === 'block' ? (
        <Along hide type="category" />
      ) : (
        <Along hide type="number" dataKey="at" domain={[0, 1]} />
      )}
      <Up hide type="number" domain={[axis.low, axis.high]} allowDataOverflow={isCut} />
    </>
  );
}

const NO_DOT = (): null => null;
const CURVES = { smooth: 'monotoneX', straight: 'linear', step: 'stepAfter' } as const;

/** At zero, Recharts leaves a mark where it is written, inside the group that gives it its colour. */
export const MARK = { zIndex: 0, isAnimationActive: false };

/** The props of a `Line` or an `Area`. */
export function curveProps({ curve = 'smooth', positions, size }: Drawing): object {
  if (process.env.NODE_ENV !== 'production' && !Object.hasOwn(CURVES, curve)) {
    throw new Error(`Rolewind: curve is ${quote(curve)}${advise(curve, Object.keys(CURVES))}`);
  }
  const isDense = positions.length > size.width / 2;
  const type = isDense && curve === 'smooth' ? 'linear' : CURVES[curve];
  const line = { stroke: 'currentColor', strokeWidth: isDense ? 1.5 : 2, strokeLinejoin: 'round' };
  // Recharts gives a lone point a dot of its own, even with `false`.
  const dot = positions.length === 1 && NO_DOT;
  return { ...MARK, ...line, type, dot, activeDot: false };
}

interface SeriesGroupProps extends Drawing {
  index: number;
  style?: CSSProperties;
  children: ReactNode;
}

/** One series' marks. A value between two gaps has no line, and gets a dot. */
export const SeriesGroup = piece(function SeriesGroup({
  index,
  style,
  children,
  marks,
  positions,
  ends,
  axis,
  size,
}: SeriesGroupProps): ReactElement {
  const values = marks.kind === 'block' ? [] : ends[index]!;
  let dots = '';
  values.forEach((value, point) => {
    if (!isAlone(values, point) || value! < axis.low || value! > axis.high) return;
    dots += `M${positions[point]! * size.width} ${(1 - shareOf(axis, value!)) * size.height}h0`;
  });
  return (
    <g data-rw="" data-slot="chart-series" className={SERIES} style={{ ...marks.styles[index], ...style }}>
      {children}
      {dots && <path d={dots} stroke="currentColor" strokeWidth={7} strokeLinecap="round" strokeDasharray="none" />}
    </g>
  );
});
