'use client';
// How the button that was pressed shows that its form is pending.
import { createContext, useContext, useEffect, useId } from 'react';
import type { AnyProps } from '../../../provider/parts/withOverride';

/** The button of the submit that is pending. */
export const PendingButton = /* @__PURE__ */ createContext<HTMLElement | undefined>(undefined);

/** What a `Form` adds to the props of each `Button` inside it. */
export function useSubmitProps(given: AnyProps): AnyProps {
  const id = useId();
  const pending = useContext(PendingButton);
  if (given.type !== 'submit') return given;
  return { ...given, 'data-rw-submit': id, loading: given.loading || pending?.dataset.rwSubmit === id };
}

/** The same for a button that the form does not render, such as the app's own, or one that `form=` ties to it. */
export function useBusyLook(button: HTMLElement | undefined): void {
  useEffect(() => {
    if (!button || button.hasAttribute('aria-busy')) return;
    button.setAttribute('aria-busy', 'true');
    const pulse = button.animate?.(
      { opacity: [0.7, 0.4] },
      { duration: 700, direction: 'alternate', iterations: Infinity },
    );
    return () => {
      button.removeAttribute('aria-busy');
      pulse?.cancel();
    };
  }, [button]);
}
