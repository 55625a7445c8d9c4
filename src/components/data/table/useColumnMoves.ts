'use client';
import { useDirection } from '@base-ui/react/direction-provider';
import { useEffect, useRef, useState, type KeyboardEvent, type PointerEvent } from 'react';
import { dropClick, STILL_PX } from '../../shared/followPress';
import { useLatest } from '../../shared/useLatest';
import type { PlacedColumn } from './columnLayout';

/** Near the frame's side, a drag scrolls it by this much in each frame. */
const SCROLL_PX = 12;
const SIDE_PX = 32;

export interface ColumnMoves {
  /** The keys of the column that is being dragged, and of the one whose place it would take. */
  drag: { key: string; target: string } | undefined;
  onPointerDown(event: PointerEvent<HTMLElement>, key: string): void;
  onKeyDown(event: KeyboardEvent<HTMLElement>, key: string): void;
}

/** Moves a column among those that are pinned as it is. Nothing moves until a drag ends, and Escape calls it off. */
export function useColumnMoves(
  columns: PlacedColumn<never>[],
  move: (key: string, target: string) => void,
): ColumnMoves {
  const sign = useDirection() === 'rtl' ? -1 : 1;
  const [drag, setDrag] = useState<ColumnMoves['drag']>();
  const latest = useLatest({ columns, move });
  const listening = useRef<AbortController>(undefined);
  useEffect(() => () => listening.current?.abort(), []);

  /** The columns that one can change places with, itself included. They may change during a drag. */
  function peersOf(key: string): string[] {
    const { columns } = latest.current;
    const moved = columns.find(({ column }) => column?.key === key);
    return columns.flatMap(({ column, side, inCard }) =>
      moved && column && inCard !== 'tool' && side === moved.side ? column.key : [],
    );
  }

  function targetAt(x: number, key: string, row: HTMLTableRowElement): string {
    const peers = peersOf(key);
    const startOf = (peer: string): number => {
      const cell = row.cells[latest.current.columns.findIndex(({ column }) => column?.key === peer)]!;
      return cell.getBoundingClientRect()[sign > 0 ? 'left' : 'right'];
    };
    return peers.filter((peer, at) => !at || sign * (x - startOf(peer)) >= 0).at(-1) ?? key;
  }

  function onPointerDown(press: PointerEvent<HTMLElement>, key: string): void {
    const { currentTarget: cell, pointerId, clientX: start } = press;
    const target = press.target as Element;
    // A finger on the rest of the header scrolls, and the app's own controls in it keep their presses.
    const isOnHeader = press.pointerType !== 'touch' && !target.closest('input, select, textarea, [role=separator]');
    if (press.button || !cell.contains(target) || !(isOnHeader || target.closest('[data-slot=data-table-move]')))
      return;
    const [page, row, frame] = [cell.ownerDocument, cell.closest('tr')!, cell.closest('table')!.parentElement!];
    listening.current?.abort();
    const stop = (listening.current = new AbortController());
    const options = { capture: true, signal: stop.signal };
    let [x, isDragging, isCalledOff] = [start, false, false];

    function follow(): void {
      if (stop.signal.aborted || isCalledOff) return;
      const { left, right } = frame.getBoundingClientRect();
      frame.scrollLeft += x > right - SIDE_PX ? SCROLL_PX : x < left + SIDE_PX ? -SCROLL_PX : 0;
      const target = targetAt(x, key, row);
      setDrag((old) => (old?.target === target ? old : { key, target }));
      requestAnimationFrame(follow);
    }
    function onMove(event: globalThis.PointerEvent): void {
      if (event.pointerId !== pointerId) return;
      x = event.clientX;
      if (isDragging || Math.abs(x - start) < STILL_PX) return;
      isDragging = true;
      follow();
    }
    function onEnd(event: globalThis.PointerEvent): void {
      if (event.pointerId !== pointerId) return;
      stop.abort();
      if (!isDragging) return;
      setDrag(undefined);
      // It would sort the column.
      dropClick(page);
      const target = targetAt(x, key, row);
      if (event.type === 'pointerup' && !isCalledOff && target !== key) latest.current.move(key, target);
    }
    function callOff(event: globalThis.KeyboardEvent): void {
      if (event.key !== 'Escape' || !isDragging) return;
      event.preventDefault();
      event.stopImmediatePropagation();
      isCalledOff = true;
      setDrag(undefined);
    }
    page.addEventListener('pointermove', onMove, options);
    for (const type of ['pointerup', 'pointercancel'] as const) page.addEventListener(type, onEnd, options);
    page.defaultView!.addEventListener('keydown', callOff, options);
  }

  function onKeyDown(event: KeyboardEvent<HTMLElement>, key: string): void {
    const peers = peersOf(key);
    const at = peers.indexOf(key);
    const to = { ArrowRight: at + sign, ArrowLeft: at - sign, Home: 0, End: peers.length - 1 }[event.key];
    if (to === undefined) return;
    event.preventDefault();
    if (to !== at && to in peers) move(key, peers[to]!);
    const handle = event.currentTarget;
    requestAnimationFrame(() => handle.scrollIntoView?.({ block: 'nearest', inline: 'nearest' }));
  }

  return { drag, onPointerDown, onKeyDown };
}
