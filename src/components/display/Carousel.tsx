'use client';
import { Children, useEffect, useRef, useState, type CSSProperties, type ReactElement } from 'react';
import * as paint from '../../paints/paints';
import { font, radius } from '../../paints/themeClasses';
import { component } from '../../provider/component';
import { Ground } from '../../provider/Ground';
import { carouselWords } from '../../provider/words/componentWords';
import { styleProps } from '../../provider/props';
import { useLocale } from '../../provider/words/useLocale';
import { useWords } from '../../provider/words/useWords';
import { withShown } from '../../provider/words/withShown';
import { recipe } from '../../styling/recipe';
import type { Parts } from '../../styling/parts';
import { Button } from '../actions/Button';
import { followPress } from '../shared/followPress';
import { ChevronBack, ChevronForward } from '../shared/glyphs';
import { slot, type ElementProps } from '../shared/part';
import { useLatest } from '../shared/useLatest';
import { useRestyleKey } from '../shared/useRestyleKey';

const root = recipe({ base: ['flex min-w-0 flex-col gap-2', font.body] });
// The padding leaves room for the slides' shadows and focus rings.
const track = recipe({
  base: [
    'relative flex snap-x snap-mandatory scroll-px-1 gap-4 overflow-x-auto overscroll-x-contain p-1 [scrollbar-width:none] motion-safe:scroll-smooth',
    radius.box,
    paint.focusRing,
  ],
});

export interface CarouselProps extends ElementProps<typeof root, 'div'>, Parts<'Carousel'> {
  /** The width of a slide, such as `18rem`, so that several show. Default: `100%`. */
  slideWidth?: string | undefined;
  /** Called with the first slide in view, counted from 1, when that changes. */
  onSlideChange?: ((slide: number) => void) | undefined;
}

/** How far each slide is from the track's start, in the reading direction. */
function offsetsIn(element: HTMLElement): number[] {
  const slides = [...element.children] as HTMLElement[];
  return slides.map(({ offsetLeft }) => Math.abs(offsetLeft - slides[0]!.offsetLeft));
}

/** Its children as slides, which a swipe, the arrow keys or two buttons move. It never moves by itself. */
export const Carousel = component<CarouselProps>(
  'Carousel',
  function Carousel({ slideWidth = '100%', onSlideChange, children, ...props }) {
    const { theme } = props;
    const words = useWords(carouselWords);
    const locale = useLocale();
    const slides = Children.toArray(children);
    const scroller = useRef<HTMLDivElement>(null);
    const [{ index, isAtEnd }, setPlace] = useState({ index: 0, isAtEnd: slides.length < 2 });
    // Where a press has sent it, so that a second press goes on from there.
    const target = useRef<number>(undefined);
    const restyleKey = useRestyleKey();

    const readPlace = useLatest(() => {
      const element = scroller.current;
      if (!element?.clientWidth) return;
      const scrolled = Math.abs(element.scrollLeft);
      const atEnd = scrolled + element.clientWidth >= element.scrollWidth - 1;
      const distances = offsetsIn(element).map((offset) =>
        atEnd && offset < scrolled - 1 ? Infinity : Math.abs(offset - scrolled),
      );
      const nearest = Math.max(0, distances.indexOf(Math.min(...distances)));
      if (nearest === target.current || atEnd) target.current = undefined;
      if (nearest !== index || atEnd !== isAtEnd) setPlace({ index: nearest, isAtEnd: atEnd });
    });
    useEffect(() => {
      // jsdom has no observer, and no layout to observe.
      if (typeof ResizeObserver === 'undefined') return;
      const observer = new ResizeObserver(() => readPlace.current());
      observer.observe(scroller.current!);
      return () => observer.disconnect();
    }, [readPlace, slides.length, slideWidth, restyleKey]);

    const reported = useRef(0);
    useEffect(() => {
      if (reported.current !== index) onSlideChange?.(index + 1);
      reported.current = index;
    });

    function move(by: number): void {
      const element = scroller.current!;
      target.current = Math.min(slides.length - 1, Math.max(0, (target.current ?? index) + by));
      const sign = getComputedStyle(element).direction === 'rtl' ? -1 : 1;
      element.scrollLeft = sign * offsetsIn(element)[target.current]!;
    }

    // Not `disabled`, which would drop the focus when an arrow reaches its end.
    const arrow = (by: number, label: string, icon: ReactElement, isOff: boolean): ReactElement => (
      <Button
        data-rw=""
        data-slot={by < 0 ? 'carousel-previous' : 'carousel-next'}
        variant="outline"
        size="sm"
        icon={icon}
        aria-label={label}
        {...(isOff ? { 'aria-disabled': true, 'data-disabled': '' } : { onClick: () => move(by) })}
      />
    );

    const content = (
      <Ground theme={theme}>
        <div
          key={restyleKey}
          data-rw=""
          data-slot="carousel-track"
          ref={scroller}
          tabIndex={0}
          className={track(theme)}
          style={{ '--rw-slide': slideWidth } as CSSProperties}
          onScroll={() => readPlace.current()}
          onPointerDownCapture={followPress}
          onPointerDown={() => (target.current = undefined)}
          onWheel={() => (target.current = undefined)}
        >
          {slides.map((slide, at) => (
            <div
              key={(slide as ReactElement).key ?? at}
              data-rw=""
              data-slot="carousel-slide"
              role="group"
              aria-roledescription={words.slide}
              aria-label={words.slideOf(...withShown(locale, at + 1, slides.length))}
              className="grid w-[var(--rw-slide)] max-w-full shrink-0 snap-start grid-cols-1"
            >
              {slide}
            </div>
          ))}
        </div>
        <div
          data-rw=""
          data-slot="carousel-controls"
          hidden={index === 0 && isAtEnd}
          className="flex items-center justify-center gap-3"
        >
          {arrow(-1, words.previousSlide, <ChevronBack />, index === 0)}
          <span
            data-rw=""
            data-slot="carousel-place"
            role="status"
            dir="auto"
            className={`text-sm tabular-nums ${paint.mutedText(theme)}`}
          >
            {words.slideOf(...withShown(locale, index + 1, slides.length))}
          </span>
          {arrow(1, words.nextSlide, <ChevronForward />, isAtEnd)}
        </div>
      </Ground>
    );
    return slot('carousel', 'div', {
      role: 'group',
      'aria-roledescription': words.carousel,
      ...styleProps(root, props),
      children: content,
    });
  },
);
