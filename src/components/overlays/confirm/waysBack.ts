const POPUP = '[role=menu], [role=listbox], [role$=dialog]';

/** The button that a popup says it belongs to, or that says so itself. */
function triggerOf(popup: Element): HTMLElement | undefined {
  const label = popup.getAttribute('aria-labelledby');
  const root = popup.getRootNode() as Document;
  return [...root.querySelectorAll<HTMLElement>('[aria-haspopup]')].find(
    (each) => (popup.id && each.getAttribute('aria-controls') === popup.id) || each.id === label,
  );
}

/** The focused element, and then the trigger of each popup around it, since a menu will be gone by the answer. */
export function waysBack(doc: Document): HTMLElement[] {
  const ways: HTMLElement[] = [];
  let way = doc.activeElement as HTMLElement | null | undefined;
  while (way?.shadowRoot?.activeElement) way = way.shadowRoot.activeElement as HTMLElement;
  while (way && way !== doc.body && !ways.includes(way)) {
    ways.push(way);
    const popup = way.closest(POPUP);
    way = popup && triggerOf(popup);
  }
  return ways;
}

export const canTakeFocus = (element: HTMLElement): boolean =>
  element.isConnected &&
  !element.matches(':disabled') &&
  !element.closest(POPUP)?.matches('[data-closed], [data-state=closed]') &&
  element.checkVisibility?.({ visibilityProperty: true }) !== false;
