import type { SyntheticEvent } from 'react';
import { flushSync } from 'react-dom';

/** Props for an overlay's trigger: handlers, ARIA state, an id and a ref. */
export type Wiring = Record<string, unknown>;

/** The events that wake an overlay, by the name of their React prop. */
export interface Wakers {
  /** Kept, and given to the engine once it runs. An effect may cause these, and React cannot render inside one. */
  held?: readonly string[];
  /** These start the engine at once, so that it hears the rest of the same event. No effect causes them. */
  early?: readonly string[];
}

export const ON_PRESS: Wakers = { held: ['onPointerDown', 'onMouseDown', 'onClick', 'onFocus', 'onKeyDown'] };

export const ON_HOVER: Wakers = {
  held: ['onPointerEnter', 'onMouseOver', 'onMouseMove', 'onFocus', 'onBlur'],
  early: ['onMouseEnter'],
};

/** What passes between a trigger and the engine beside it: the element one way, and the engine's props the other. */
export interface TriggerLink {
  element: HTMLElement | null;
  /** Reports the element, now and whenever it is another, until the result is called. */
  follow(listener: (element: HTMLElement | null) => void): () => void;
  ref(element: HTMLElement | null): void;
  /** What the trigger has until the engine gives its own. */
  handlers: Wiring;
  publish(wiring: Wiring): void;
  /** Gives the engine the events that came before it. */
  replay(): void;
}

export function createLink(
  { held = [], early = [] }: Wakers,
  wake: () => void,
  onWiring: (wiring: Wiring) => void,
): TriggerLink {
  const missed: [SyntheticEvent, EventTarget][] = [];
  let latest: Wiring = {};
  let onElement: ((element: HTMLElement | null) => void) | undefined;

  function hold(event: SyntheticEvent<HTMLElement>): void {
    // A child that passes on handlers but no ref still works.
    if (!link.element) link.ref(event.currentTarget);
    missed.push([event, event.currentTarget]);
    wake();
  }

  function wakeNow({ currentTarget, type, nativeEvent }: SyntheticEvent<HTMLElement>): void {
    if (!link.element) link.ref(currentTarget);
    flushSync(wake);
    // Base UI now listens for this on the element, but Firefox has already chosen not to send it. A second does no harm.
    if (type === 'mouseenter') {
      const { clientX, clientY } = nativeEvent as MouseEvent;
      currentTarget.dispatchEvent(new MouseEvent(type, { clientX, clientY }));
    }
  }

  const link: TriggerLink = {
    element: null,
    handlers: {},
    follow(listener) {
      listener(link.element);
      onElement = listener;
      return () => void (onElement = undefined);
    },
    ref(element) {
      link.element = element;
      if (element) onElement?.(element);
      // An inline ref is cleared and set again in each commit, which is no change of element.
      else if (onElement) queueMicrotask(() => link.element || onElement?.(null));
    },
    publish: (wiring) => onWiring((latest = wiring)),
    replay() {
      for (const [event, currentTarget] of missed.splice(0)) {
        const handler = latest[held.find((name) => name.toLowerCase() === `on${event.type}`)!];
        // React cleared the first as the event ended, and a handler further up may have set the second.
        Object.assign(event, { currentTarget, baseUIHandlerPrevented: false });
        (handler as ((event: SyntheticEvent) => void) | undefined)?.(event);
      }
    },
  };
  for (const name of held) link.handlers[name] = hold;
  for (const name of early) link.handlers[name] = wakeNow;
  return link;
}
