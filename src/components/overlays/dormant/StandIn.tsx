'use client';
import { useImperativeHandle, useState, type ElementType, type ReactNode, type Ref } from 'react';
import { useBrowserLayoutEffect } from '../../shared/useBrowserLayoutEffect';
import type { TriggerLink, Wiring } from './TriggerLink';

const GUARD = '[data-base-ui-focus-guard]:not([data-type])';

/** Base UI puts a focus guard on each side of an open trigger. Around a stand-in, both land after the real one. */
function placeFirstGuard(trigger: Element): void {
  for (let node: Element | null = trigger; node; node = node.parentElement) {
    let next = node.nextElementSibling;
    while (next && !next.matches(GUARD)) next = next.nextElementSibling;
    if (next) return next.nextElementSibling?.matches(GUARD) ? node.before(next) : undefined;
  }
}

interface RelayProps {
  link: TriggerLink;
  element: HTMLElement;
  given: Wiring;
}

function Relay({ link, element, given }: RelayProps): null {
  useImperativeHandle(given.ref as Ref<HTMLElement>, () => element, [element]);
  useBrowserLayoutEffect(() => {
    // The trigger knows these itself, and before the engine does.
    const { ref, type, role, tabIndex, disabled, ...wiring } = given;
    link.publish(wiring);
    if (given['aria-expanded']) placeFirstGuard(element);
  });
  return null;
}

interface StandInProps {
  link: TriggerLink;
  /** Base UI's trigger. It takes the other props. */
  Trigger: ElementType;
  /** Whether that trigger acts as a button, and so must know if it is a native one. */
  isPressed?: boolean;
  [prop: string]: unknown;
}

/** Runs Base UI's trigger for an element that is already on the page. */
export function StandIn({ link, Trigger, isPressed, ...props }: StandInProps): ReactNode {
  const [{ element, swaps }, setFound] = useState({ element: link.element, swaps: 0 });
  const [id, setId] = useState(element?.id);

  useBrowserLayoutEffect(
    () =>
      link.follow((next) =>
        setFound((last) => (last.element === next ? last : { element: next, swaps: last.swaps + 1 })),
      ),
    [link],
  );
  // Base UI finds a trigger by its id, which may be the app's own.
  useBrowserLayoutEffect(() => setId(element?.id));

  return (
    element && (
      <Trigger
        // For a hover, Base UI listens only on the element that it started with.
        key={isPressed ? 0 : swaps}
        {...props}
        {...(isPressed && { nativeButton: element.tagName === 'BUTTON' })}
        id={id || undefined}
        render={(given: Wiring) => <Relay link={link} element={element} given={given} />}
      />
    )
  );
}
