import { NAVIGATE_URL } from 'storybook/internal/core-events';
import { addons } from 'storybook/preview-api';

/** The pages lie in a frame whose links would replace the whole site, and lose the toolbar's theme. */
export function followLinks(event: MouseEvent): void {
  const link = (event.target as Element).closest?.('a[href]');
  const href = link?.getAttribute('href') ?? '';
  if (event.defaultPrevented || event.metaKey || event.ctrlKey || event.shiftKey || event.altKey) return;

  // An example's link, such as #orders, has nowhere to go. A skip link has.
  if (href.startsWith('#') && !link!.hasAttribute('target')) {
    event.preventDefault();
    document.getElementById(href.slice(1))?.focus();
  } else if (href.startsWith('./?path=') && window.parent !== window) {
    event.preventDefault();
    const [from, to] = [new URL(window.parent.location.href), new URL(href, location.href)];
    const isHere = to.hash && from.searchParams.get('path') === to.searchParams.get('path');
    const globals = from.searchParams.get('globals');
    addons
      .getChannel()
      .emit(NAVIGATE_URL, isHere ? to.hash : to.search + (globals ? `&globals=${globals}` : '') + to.hash);
  }
}
