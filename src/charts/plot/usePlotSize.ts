'use client';
import { useState } from 'react';
import { useBrowserLayoutEffect } from '../../components/shared/useBrowserLayoutEffect';

export interface PlotSize {
  width: number;
  height: number;
  /** With the labels below it, which may take one line or two. */
  outerHeight: number;
  font: string;
  lineHeight: number;
}

/** For a chart that is hidden, as in a closed tab or until it is printed. Marks stretch to the room that they get. */
export const USUAL_SIZE: PlotSize = { width: 560, height: 224, outerHeight: 256, font: '', lineHeight: 16 };

/** The size of the element that gets the ref. On a server there is none. */
export function usePlotSize(): [(element: HTMLElement | null) => void, PlotSize | undefined] {
  const [element, setElement] = useState<HTMLElement | null>(null);
  const [size, setSize] = useState<PlotSize>();

  useBrowserLayoutEffect(() => {
    if (!element) return;
    function measure(): void {
      const { clientWidth: width, clientHeight: height } = element!;
      const { fontSize, fontFamily } = getComputedStyle(element!);
      const outerHeight = element!.closest('[data-slot=chart-body]')!.clientHeight;
      const now = {
        width,
        height,
        outerHeight,
        font: `${fontSize} ${fontFamily}`,
        lineHeight: (parseFloat(fontSize) * 4) / 3,
      };
      setSize((old) => {
        if (!width || !height) return old ?? USUAL_SIZE;
        return old?.width === width && old.height === height && old.font === now.font ? old : now;
      });
    }
    measure();
    if (typeof ResizeObserver === 'undefined') return;
    const observer = new ResizeObserver(measure);
    observer.observe(element);
    return () => observer.disconnect();
  }, [element]);

  return [setElement, size];
}

let pen: CanvasRenderingContext2D | null | undefined;

/** How wide a label is, with a little to spare. */
export function textWidth({ font }: PlotSize, text: string): number {
  if (!font || !(pen ??= document.createElement('canvas').getContext('2d'))) return text.length * 7;
  pen.font = font;
  return pen.measureText(text).width * 1.04 + 2;
}
