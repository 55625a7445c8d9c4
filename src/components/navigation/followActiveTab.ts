/** A ref that keeps the active tab in view. It scrolls only the list, where `scrollIntoView` would move the page too. */
export function followActiveTab(list: HTMLElement | null): (() => void) | undefined {
  if (!list) return undefined;
  function reveal(): void {
    const tab = list!.querySelector('[aria-selected=true]')?.getBoundingClientRect();
    if (!tab) return;
    const view = list!.getBoundingClientRect();
    const [before, after] = [tab.left - view.left, tab.right - view.right];
    list!.scrollLeft += before < 0 ? before : Math.max(0, after);
    list!.scrollTop += Math.min(0, tab.top - view.top) || Math.max(0, tab.bottom - view.bottom);
  }
  const observer = new MutationObserver(reveal);
  observer.observe(list, { subtree: true, attributeFilter: ['aria-selected'] });
  reveal();
  return () => observer.disconnect();
}
