// Base UI turns a key into a click with a PointerEvent, which Jest's jsdom lacks. An app's tests should need no stub.

/** For this event only, so that the rest of a test finds its globals as they were. */
function lend(): void {
  if (window.PointerEvent) return;
  window.PointerEvent = MouseEvent as typeof PointerEvent;
  void Promise.resolve().then(() => Reflect.deleteProperty(window, 'PointerEvent'));
}

export function lendPointerEventToPresses(): void {
  if (typeof window === 'undefined' || window.PointerEvent) return;
  for (const type of ['keydown', 'keyup', 'mouseup']) window.addEventListener(type, lend, true);
}
