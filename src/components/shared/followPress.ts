import type { PointerEvent as ReactPointerEvent } from 'react';

const ITEMS = 'tr, [role=option], [role=treeitem]';
const TARGETS = 'a, button, input, label, td, th, [role^=menuitem], [role=option], [role=treeitem]';
/** A pointer that went further was dragging, or taking its press back. */
export const STILL_PX = 10;
/** A tap's mouse events come after its release, but not later than this. */
const TAP_MS = 400;

/** Lists may lie in each other. */
let followed: Event | undefined;

/** Drops the browser's own end of a press. */
export function dropClick(page: Document): void {
  const listening = new AbortController();
  const options = { capture: true, signal: listening.signal };
  function drop(event: Event): void {
    if (!event.isTrusted) return;
    event.preventDefault();
    event.stopPropagation();
    if (event.type === 'click') listening.abort();
  }
  for (const type of ['mousedown', 'click']) page.addEventListener(type, drop, options);
  for (const type of ['pointerdown', 'keydown']) page.addEventListener(type, () => listening.abort(), options);
  setTimeout(() => listening.abort(), TAP_MS);
}

/**
 * For a list's `onPointerDownCapture`. If an item moves away between press and release, the browser loses a click and
 * gives a tap to whatever lies there now. This gives both to what was pressed, or to nothing if that has gone.
 */
export function followPress({ nativeEvent: press, currentTarget }: ReactPointerEvent<Element>): void {
  const target = press.target as Element;
  const aim = target.closest(TARGETS);
  if (press.button || press === followed || !aim || !currentTarget.contains(aim)) return;
  followed = press;
  const item = aim.closest(ITEMS) ?? aim;
  const before = item.getBoundingClientRect();
  const page = target.ownerDocument;

  function onEnd(end: PointerEvent): void {
    for (const type of ['pointerup', 'pointercancel'] as const) page.removeEventListener(type, onEnd, true);
    followed = undefined;
    const { x, y } = item.getBoundingClientRect();
    const isStill = Math.hypot(end.clientX - press.clientX, end.clientY - press.clientY) < STILL_PX;
    if (end.type !== 'pointerup' || !isStill || (x === before.x && y === before.y)) return;
    if (aim!.contains((item.getRootNode() as Document).elementFromPoint?.(end.clientX, end.clientY) ?? null)) return;
    dropClick(page);
    const { bubbles, composed, view, shiftKey, ctrlKey, metaKey, altKey, pointerType } = end;
    const details = { bubbles, composed, view, shiftKey, ctrlKey, metaKey, altKey, pointerType };
    const click = new PointerEvent('click', { ...details, cancelable: true, detail: 1 });
    if (aim!.isConnected) (target.isConnected ? target : aim!).dispatchEvent(click);
  }
  for (const type of ['pointerup', 'pointercancel'] as const) page.addEventListener(type, onEnd, true);
}
