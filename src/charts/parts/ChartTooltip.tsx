'use client';
import { useEffect, useLayoutEffect, useRef, type ReactElement } from 'react';
import { popupShadow } from '../../components/shared/control';
import { useLatest } from '../../components/shared/useLatest';
import { onSurface } from '../../paints/lookOf';
import * as paint from '../../paints/paints';
import { radius } from '../../paints/themeClasses';
import { piece } from '../../provider/parts/dress';
import { recipe } from '../../styling/recipe';
import type { AnyTheme } from '../../themes/Theme';
import { Swatch, type Marks } from './marks';

// WebKit stretches a grid that has a popover's own height, `fit-content`.
const bubble = recipe({
  base: [
    'pointer-events-none fixed z-30 grid h-auto w-max gap-1.5 overflow-hidden border px-2.5 py-1.5 text-start break-words',
    ['motion-safe:transition-[opacity,transform,scale,translate]', radius.box, popupShadow, paint.popup],
  ],
});

export interface Reading {
  title: string;
  /** `mark` is the index of a line's swatch. */
  lines: { label: string; value: string | undefined; mark?: number }[];
}

interface ChartTooltipProps extends Reading {
  theme: AnyTheme;
  marks: Marks;
  /** The place in the window that it stands beside. */
  anchor(): [x: number, y: number];
}

const OFFSET = 14;
const MARGIN = 8;
const LINES_IN_COLUMN = 22;

/** On the side where the chart has more room, and in the window for as long as its point is. */
function place(tip: HTMLElement, [x, y]: [number, number]): void {
  const { clientWidth } = tip.ownerDocument.documentElement;
  const { innerHeight } = tip.ownerDocument.defaultView!;
  const { width, height } = tip.getBoundingClientRect();
  const plot = tip.parentElement!.getBoundingClientRect();
  const within = (wanted: number, most: number): number =>
    Math.round(Math.max(MARGIN, Math.min(wanted, most - MARGIN))) / (tip.currentCSSZoom || 1);
  const left = x > plot.left + plot.width / 2 ? x - OFFSET - width : x + OFFSET;
  tip.style.visibility = y < 0 || y > innerHeight ? 'hidden' : '';
  tip.style.transform = `translate(${within(left, clientWidth - width)}px, ${within(y - height / 2, innerHeight - height)}px)`;
}

/** The values at one point. It is in the browser's top layer, where no card or scrolling box can cut it off. */
export const ChartTooltip = piece(function ChartTooltip({
  theme,
  marks,
  anchor,
  title,
  lines,
}: ChartTooltipProps): ReactElement {
  const ref = useRef<HTMLDivElement>(null);
  const latest = useLatest(anchor);
  useLayoutEffect(() => {
    const tip = ref.current!;
    const isNew = !tip.style.transform;
    if (isNew) tip.showPopover?.();
    place(tip, anchor());
    // It glides from point to point, but not in from the corner.
    if (isNew) tip.getAnimations?.().forEach((glide) => glide.finish());
  });
  useEffect(() => {
    const tip = ref.current!;
    const follow = (): void => place(tip, latest.current());
    tip.ownerDocument.addEventListener('scroll', follow, true);
    return () => tip.ownerDocument.removeEventListener('scroll', follow, true);
  }, [latest]);

  const columns = Math.ceil(lines.length / LINES_IN_COLUMN);
  return (
    <div
      ref={ref}
      data-rw=""
      data-slot="chart-tooltip"
      popover="manual"
      aria-hidden
      className={bubble(theme)}
      style={{
        inset: '0 auto auto 0',
        minWidth: '8rem',
        maxWidth: `min(${columns * 18}rem, 100vw - 1rem)`,
        columnGap: '1rem',
        gridTemplateColumns: `repeat(${columns}, minmax(0, 1fr))`,
      }}
    >
      <div data-rw="" data-slot="chart-tooltip-title" className="font-medium" style={{ gridColumn: '1 / -1' }}>
        {title}
      </div>
      {lines.map(({ label, value = '–', mark }, index) => (
        <div key={index} data-rw="" data-slot="chart-tooltip-item" className="flex items-center gap-1.5">
          {mark !== undefined && <Swatch kind={marks.kind} style={marks.onPopup[mark]!} />}
          <span
            data-rw=""
            data-slot="chart-tooltip-label"
            className={`me-auto min-w-0 pe-2 ${paint.mutedText(onSurface(theme))}`}
          >
            {label}
          </span>
          <bdi data-rw="" data-slot="chart-tooltip-value" className="font-medium whitespace-nowrap tabular-nums">
            {value}
          </bdi>
        </div>
      ))}
    </div>
  );
});
