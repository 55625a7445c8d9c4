'use client';
import { memo, useMemo, type ReactElement, type ReactNode } from 'react';
import { Bar, BarChart as Canvas } from 'recharts';
import { radiusLength } from '../../paints/themeClasses';
import { piece } from '../../provider/parts/dress';
import { shareOf } from '../model/values';
import { barPath, type Box } from './barPath';
import { keyOf, MARK, Scales, SeriesGroup, useCanvas, type Drawing, type Point } from './Drawing';

const THICKEST = 56;
const GAP = 2;
/** Recharts takes a millisecond for every few bars. Beyond this many, a series is one path. */
const MOST_BARS = 400;

/** How a band's bars share it, in pixels. */
interface Spacing {
  thickness: number;
  gap: number;
}

function spacingOf({ series, positions, size, stacked, horizontal }: Drawing): Spacing {
  const band = (horizontal ? size.height : size.width) / positions.length;
  const abreast = stacked ? 1 : series.length;
  const gap = band / abreast > 5 * GAP ? GAP : 0;
  return { gap, thickness: Math.min(THICKEST, (band * 0.72 - gap * (abreast - 1)) / abreast) };
}

function wholeSeries(drawing: Drawing, index: number, { thickness, gap }: Spacing): string {
  const { series, positions, ends, axis, size, stacked, horizontal } = drawing;
  const [length, depth] = horizontal ? [size.height, size.width] : [size.width, size.height];
  const offset = (stacked ? 0 : (index - (series.length - 1) / 2) * (thickness + gap)) - thickness / 2;
  const reach = (value: number): number => Math.max(0, Math.min(1, shareOf(axis, value))) * depth;
  const outline = (value: number | null, point: number): string => {
    const end = ends[index]![point]!;
    const [side, foot, top] = [positions[point]! * length + offset, reach(end - value!), reach(end)];
    if (!value || foot === top) return '';
    const box = horizontal
      ? { x: foot, y: side, width: top - foot, height: thickness }
      : { x: side, y: depth - top, width: thickness, height: top - foot };
    return barPath(box, { horizontal, radius: 0, gap: 0 });
  };
  return series[index]!.values.map(outline).join('');
}

/** Only the outermost bar of a pile is rounded, and a gap parts each from the one that it stands on. */
const shapeOf = (index: number, piled: number, horizontal: boolean, radius: number) =>
  function shape(given: unknown): ReactElement {
    const { payload, ...box } = given as Box & { payload: Point };
    const value = payload[keyOf(index)];
    if (!value || !(horizontal ? box.width : box.height)) return <g />;
    const pile = piled ? [...Array(piled).keys()].filter((other) => payload[keyOf(other)]! / value > 0) : [index];
    const finish = { horizontal, radius: index === pile.at(-1) ? radius : 0, gap: index === pile[0] ? 0 : 1.5 };
    return <path d={barPath(box, finish)} />;
  };

export const Bars = /* @__PURE__ */ memo(
  piece(function Bars({ children, ...drawing }: Drawing & { children: ReactNode }) {
    const { theme, series, positions, stacked, horizontal } = drawing;
    const count = series.length;
    const isDense = count * positions.length > MOST_BARS;
    const spacing = spacingOf(drawing);
    const radius = parseFloat(radiusLength(theme)) ? 5 : 0;
    // With a new shape, Recharts would draw the old data once more.
    const shapes = useMemo(
      () => Array.from({ length: count }, (_, index) => shapeOf(index, stacked ? count : 0, horizontal, radius)),
      [count, stacked, horizontal, radius],
    );

    return (
      <Canvas
        {...useCanvas(drawing, isDense)}
        layout={horizontal ? 'vertical' : 'horizontal'}
        barGap={spacing.gap}
        barSize={spacing.thickness}
      >
        {/* With no marks of its own, Recharts keeps a domain only if that may cut data off. */}
        <Scales {...drawing} isCut={drawing.isCut || isDense} />
        {shapes.map((shape, index) => (
          <SeriesGroup key={index} index={index} {...drawing}>
            {isDense ? (
              <path d={wholeSeries(drawing, index, spacing)} />
            ) : (
              <Bar dataKey={keyOf(index)} stackId={stacked ? 'all' : undefined} shape={shape} {...MARK} />
            )}
          </SeriesGroup>
        ))}
        {children}
      </Canvas>
    );
  }),
);
