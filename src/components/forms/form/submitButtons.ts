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

export type FormAction = (data: FormData) => unknown;

/** A button's `formAction`. React keeps a function off the DOM, and only its own record of the props has it. */
export function actionOf(button: HTMLElement | null): FormAction | string | undefined {
  const key = button && Object.keys(button).find((each) => each.startsWith('__reactProps$'));
  const props = key ? (button[key as never] as { formAction?: FormAction | string }) : undefined;
  return props?.formAction ?? button?.getAttribute('formaction') ?? undefined;
}
