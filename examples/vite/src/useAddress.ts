import { useSyncExternalStore } from 'react';

function subscribe(onChange: () => void): () => void {
  addEventListener('hashchange', onChange);
  return () => removeEventListener('hashchange', onChange);
}

/** The page's hash. With a router, give `Sidebar` its location and its link. */
export const useAddress = (): string => useSyncExternalStore(subscribe, () => location.hash || '#overview');

export const goTo = (address: string): void => location.assign(address);
