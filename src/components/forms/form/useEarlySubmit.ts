'use client';
import type { RefObject } from 'react';
import { submitButtonsOf } from './controls';
import type { FormAction } from './reactProps';

/**
 * The `action` of a form that is not hydrated yet. React keeps a submit from that time, and then calls the action with
 * no event, so nothing would check the form or save it from the reset. This turns that call into a real submit.
 */
export function useEarlySubmit(
  form: RefObject<HTMLFormElement | null>,
  action: FormAction | string | undefined,
): FormAction | string | undefined {
  // The browser posts a server action by itself.
  if (typeof action !== 'function' || '$$FORM_ACTION' in action) return action;

  return (data) => {
    const element = form.current!;
    function submitInstead(reset: Event): void {
      reset.preventDefault();
      reset.stopImmediatePropagation();
      const submitter = submitButtonsOf(element).find(({ name, value }) => name && data.get(name) === value);
      setTimeout(() => element.requestSubmit(submitter));
    }
    element.addEventListener('reset', submitInstead, { capture: true, once: true });
  };
}
