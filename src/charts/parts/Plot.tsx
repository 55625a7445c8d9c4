'use client';
import { useRef, useState, type CSSProperties, type KeyboardEvent, type MouseEvent, type ReactNode } from 'react';
import { useDocumentEvent } from '../../components/shared/useDocumentEvent';
import { useRingOnArrows } from '../../components/shared/useRingOnArrows';
import * as paint from '../../paints/paints';
import { radius } from '../../paints/themeClasses';
import type { Themed } from '../../provider/component';
import { chartWords } from '../../provider/words/componentWords';
import { useWords } from '../../provider/words/useWords';
import { piece } from '../../provider/parts/dress';
import { recipe } from '../../styling/recipe';
import type { ChartProps } from '../chartProps';
import type { ChartData } from '../useChartData';
import { ChartTooltip, type Reading } from './ChartTooltip';
import type { Marks } from './marks';

const plot = recipe({
  base: ['relative select-none', radius.small, paint.focusRing],
  variants: { clickable: { true: 'cursor-pointer' } },
});

/** A place in the plot, as shares of its width from the start and of its height from the top. */
export type Spot = [x: number, y: number];

export interface Geometry {
  pointAt(spot: Spot, box: DOMRect): number | undefined;
  /** Where a point's tooltip stands. */
  spotOf(point: number, box: DOMRect, pointer: Spot | undefined): Spot;
  readingOf(point: number): Reading;
}

interface PlotProps {
  chart: Themed<ChartProps>;
  data: ChartData;
  marks: Marks;
  geometry: Geometry;
  className?: string;
  style?: CSSProperties;
  children(active: number | undefined): ReactNode;
}

/** The pointer keeps its place when the data changes, and the keys keep their row, which they know by its `x`. */
type Visit = { spot: Spot; box: DOMRect } | { point: number; name: unknown };

/** By the variable that mirrors the marks, so that the two cannot disagree. */
const isMirrored = (element: Element): boolean => getComputedStyle(element).getPropertyValue('--rw-direction') === '-1';

function pointAfter(key: string, from: number | undefined, count: number, sideways: number): number | undefined {
  const page = Math.ceil(count / 10);
  const step = {
    ...{ ArrowRight: sideways, ArrowLeft: -sideways, ArrowDown: 1, ArrowUp: -1 },
    ...{ PageDown: page, PageUp: -page, Home: -count, End: count },
  }[key];
  return step && Math.max(0, Math.min(count - 1, (from ?? -1) + step));
}

/** The area that the pointer and the keys explore, with its tooltip. */
export const Plot = piece(function Plot({
  chart,
  data,
  marks,
  geometry,
  className,
  style,
  children,
}: PlotProps): ReactNode {
  const { theme, x, onPointClick } = chart;
  const { rows, categories } = data;
  const ref = useRef<HTMLDivElement>(null);
  const words = useWords(chartWords);
  const [visit, setVisit] = useState<Visit>();
  useRingOnArrows();

  const nameOf = (point: number): unknown => rows[point]?.[x]?.valueOf();
  const walkTo = (point: number): void => setVisit({ point, name: nameOf(point) });
  const leave = (): void => setVisit(undefined);

  function pointOf(at: Visit): number | undefined {
    if ('spot' in at) return geometry.pointAt(at.spot, at.box);
    const found = nameOf(at.point) === at.name ? at.point : rows.findIndex((_, point) => nameOf(point) === at.name);
    return Math.min(found < 0 ? at.point : found, rows.length - 1);
  }
  const active = visit && pointOf(visit);
  const pointer = visit && 'spot' in visit ? visit.spot : undefined;
  const reading = active === undefined ? undefined : geometry.readingOf(active);

  function visitOf({ clientX, clientY, currentTarget }: MouseEvent): Visit {
    const box = currentTarget.getBoundingClientRect();
    const across = (clientX - box.left) / box.width;
    return { box, spot: [isMirrored(currentTarget) ? 1 - across : across, (clientY - box.top) / box.height] };
  }

  function anchor(): Spot {
    const box = ref.current!.getBoundingClientRect();
    const [across, down] = geometry.spotOf(active!, box, pointer);
    return [box.left + box.width * (isMirrored(ref.current!) ? 1 - across : across), box.top + box.height * down];
  }

  function choose(point: number | undefined): void {
    if (point !== undefined) onPointClick?.(rows[point]!, categories.order[point]!);
  }

  // A long list of horizontal bars may be taller than the window.
  const revealCursor = (): void =>
    ref.current?.querySelector('[data-slot=chart-cursor]')?.scrollIntoView?.({ block: 'nearest', inline: 'nearest' });

  function onKeyDown(event: KeyboardEvent): void {
    if (event.altKey || event.ctrlKey || event.metaKey) return;
    const next = pointAfter(event.key, active, rows.length, isMirrored(event.currentTarget) ? -1 : 1);
    if (next !== undefined) walkTo(next);
    else if (event.key === 'Escape' && reading) leave();
    else if (['Enter', ' '].includes(event.key) && reading && onPointClick) choose(active);
    else return;
    if (next !== undefined) requestAnimationFrame(revealCursor);
    // Neither a dialog nor a carousel around the chart should act on the key too.
    event.preventDefault();
    event.stopPropagation();
  }

  useDocumentEvent('keydown', visit && (({ key }) => key === 'Escape' && leave()));
  // A finger leaves as it lifts, so its tooltip stays until the next touch elsewhere.
  useDocumentEvent('pointerdown', visit && ((event) => event.composedPath().includes(ref.current!) || leave()));

  const said = reading?.lines.map(({ label, value }) => `${label} ${value ?? words.noValue}`).join(', ');
  return (
    <div
      ref={ref}
      data-rw=""
      data-slot="chart-plot"
      // Screen readers pass the arrow keys on to an application.
      role="application"
      aria-label={words.chartPoints}
      tabIndex={0}
      className={plot(theme, { clickable: !!onPointClick, className })}
      style={{ touchAction: 'pan-y pinch-zoom', ...style }}
      onPointerDown={(event) => setVisit(visitOf(event))}
      onPointerMove={(event) => setVisit(visitOf(event))}
      onPointerLeave={({ pointerType }) => pointer && pointerType !== 'touch' && leave()}
      onPointerCancel={leave}
      onClick={(event) => choose(pointOf(visitOf(event)))}
      onFocus={({ currentTarget }) => !visit && currentTarget.matches(':focus-visible') && walkTo(0)}
      onBlur={leave}
      onKeyDown={onKeyDown}
    >
      {children(active)}
      {reading && <ChartTooltip theme={theme} marks={marks} anchor={anchor} {...reading} />}
      <span data-rw="" data-slot="chart-status" aria-live="polite" aria-atomic className="sr-only">
        {reading && !pointer && `${reading.title}: ${said}`}
      </span>
    </div>
  );
});
