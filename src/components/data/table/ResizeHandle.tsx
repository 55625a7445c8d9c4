'use client';
import { useDirection } from '@base-ui/react/direction-provider';
import { useRef, useState, type KeyboardEvent, type PointerEvent, type ReactElement } from 'react';
import * as paint from '../../../paints/paints';
import { piece } from '../../../provider/parts/dress';
import { usePaintTheme } from '../../../provider/useTheme';
import { recipe } from '../../../styling/recipe';
import { MIN_WIDTH } from './columnLayout';

const MAX_WIDTH = 1200;
const KEY_STEP = 16;

const handle = recipe({
  base: [
    'absolute inset-y-0 end-0 flex w-6 cursor-col-resize touch-none items-center justify-end',
    paint.focusRing,
    '-outline-offset-2',
  ],
});

interface ResizeHandleProps {
  label: string;
  width: number | undefined;
  /** Called before a resize, with the width that each column has on the screen. */
  onStart(widths: number[]): void;
  onResize(width: number): void;
}

const cellWidth = ({ parentElement }: HTMLElement): number => parentElement!.offsetWidth;

/** The end edge of a column's header, which a drag or the arrow keys move. */
export const ResizeHandle = piece(function ResizeHandle({
  label,
  width,
  onStart,
  onResize,
}: ResizeHandleProps): ReactElement {
  const theme = usePaintTheme();
  const sign = useDirection() === 'rtl' ? -1 : 1;
  const grip = useRef<{ x: number; width: number }>(undefined);
  const [measured, setMeasured] = useState(MIN_WIDTH);
  // One that shares a wide frame may start above the limit.
  const resize = (from: number, by: number): void =>
    onResize(Math.round(Math.min(Math.max(MAX_WIDTH, from), Math.max(MIN_WIDTH, from + by))));

  function start(element: HTMLElement): number {
    onStart([...element.closest('tr')!.cells].map(({ offsetWidth }) => offsetWidth));
    // Where there is no layout, as in jsdom, the width that was asked for is all there is.
    return cellWidth(element) || (width ?? 0);
  }

  function onPointerDown(event: PointerEvent<HTMLElement>): void {
    if (event.button) return;
    event.preventDefault();
    event.currentTarget.setPointerCapture(event.pointerId);
    grip.current = { x: event.clientX, width: start(event.currentTarget) };
  }

  function onKeyDown(event: KeyboardEvent<HTMLElement>): void {
    const steps = { ArrowRight: sign, ArrowLeft: -sign, Home: -Infinity, End: Infinity }[event.key];
    if (!steps) return;
    event.preventDefault();
    resize(start(event.currentTarget), steps * KEY_STEP);
  }

  return (
    <span
      data-rw=""
      data-slot="data-table-resize"
      data-card="none"
      role="separator"
      tabIndex={0}
      aria-label={label}
      aria-orientation="vertical"
      aria-valuenow={width ?? measured}
      aria-valuemin={MIN_WIDTH}
      aria-valuemax={MAX_WIDTH}
      className={handle(theme)}
      onFocus={(event) => setMeasured(cellWidth(event.currentTarget))}
      onKeyDown={onKeyDown}
      onPointerDown={onPointerDown}
      onPointerMove={(event) => grip.current && resize(grip.current.width, sign * (event.clientX - grip.current.x))}
      onLostPointerCapture={() => (grip.current = undefined)}
    >
      <span data-rw="" data-slot="data-table-grip" className={`h-4 border-e ${paint.hairline(theme)}`} />
    </span>
  );
});
