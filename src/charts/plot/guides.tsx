'use client';
// What is drawn behind and before the marks. Each is placed by shares of the plot, so none needs its size.
import type { CSSProperties, ReactElement } from 'react';
import * as paint from '../../paints/paints';
import { radius } from '../../paints/themeClasses';
import { piece } from '../../provider/parts/dress';
import type { AnyTheme } from '../../themes/Theme';
import { shareOf, type ValueAxis, type Values } from '../model/values';
import { SERIES, type Marks } from '../parts/marks';
import { percent } from './Axis';

interface GuideProps {
  theme: AnyTheme;
  axis: ValueAxis;
  horizontal: boolean;
}

/** A strip that spans the plot: upright at a share from the left, or lying at a share from the top. */
const strip = (isUpright: boolean, at: number, size = 0): CSSProperties =>
  isUpright
    ? { insetBlock: 0, left: percent(at - size / 2), width: percent(size) }
    : { insetInline: 0, top: percent(at - size / 2), height: percent(size) };

export const GridLines = piece(function GridLines({ theme, axis, horizontal }: GuideProps): ReactElement[] {
  return axis.ticks.map((tick) => {
    // Where values lie on both sides of zero, that line says which is which.
    const color = tick === 0 && axis.low < 0 ? paint.boundary(theme) : paint.divider(theme);
    const share = shareOf(axis, tick);
    return (
      <div
        key={tick}
        data-rw=""
        data-slot="chart-grid-line"
        className={`rw-grid-line absolute ${horizontal ? 'border-s' : 'border-t'} ${color}`}
        style={strip(horizontal, horizontal ? share : 1 - share)}
      />
    );
  });
});

/** Shows which point is read: a line through it, or a bar's band. */
export const Cursor = piece(function Cursor({
  theme,
  horizontal,
  at,
  band,
}: GuideProps & { at: number; band: number }): ReactElement {
  const isBand = band > 0.01;
  const looks = isBand
    ? `forced-colors:border ${radius.item(theme)} ${paint.subtle(theme)}`
    : `border-dashed ${horizontal ? 'border-t' : 'border-s'} ${paint.boundary(theme)}`;
  return (
    <div
      data-rw=""
      data-slot="chart-cursor"
      className={`absolute ${looks}`}
      style={strip(!horizontal, at, isBand ? band : 0)}
    />
  );
});

export const ActiveDots = piece(function ActiveDots({
  axis,
  marks,
  at,
  values,
}: {
  axis: ValueAxis;
  marks: Marks;
  at: number;
  values: Values;
}): ReactElement {
  return (
    <svg data-rw="" data-slot="chart-dots" className="absolute inset-0 size-full">
      {values.map(
        (value, index) =>
          value !== null &&
          value >= axis.low &&
          value <= axis.high && (
            <circle
              key={index}
              data-rw=""
              data-slot="chart-dot"
              className={SERIES}
              style={{ ...marks.styles[index], fill: 'currentColor', strokeDasharray: 'none' }}
              cx={percent(at)}
              cy={percent(1 - shareOf(axis, value))}
              r={4}
              stroke="currentColor"
              strokeWidth={7}
              strokeOpacity={0.2}
            />
          ),
      )}
    </svg>
  );
});
