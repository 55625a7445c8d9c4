// Two things that React keeps off the DOM. Where its record of an element's props is not found, both do as React does.
import { inputsOf } from './controls';

export type FormAction = (data: FormData) => unknown;

function propsOf(element: Element): Record<string, unknown> {
  const key = Object.keys(element).find((each) => each.startsWith('__reactProps$'));
  return key ? element[key as never] : {};
}

/** A button's `formAction`, which may be a function. */
export const actionOf = (button: HTMLElement | null): FormAction | string | undefined =>
  (button && ((propsOf(button).formAction as FormAction | undefined) ?? button.getAttribute('formaction'))) ??
  undefined;

/** Resets a form. The app's own controlled selects and checkboxes would go back to their first values, unseen by React. */
export function resetForm(form: HTMLFormElement): void {
  for (const input of inputsOf(form)) {
    const { value, checked } = propsOf(input);
    if ('checked' in input && typeof checked === 'boolean') input.defaultChecked = checked;
    if ('options' in input && value !== undefined && value !== null) {
      const chosen = [...input.selectedOptions];
      for (const option of input.options) option.defaultSelected = chosen.includes(option);
    }
  }
  // A field named "reset" replaces the form's own method.
  HTMLFormElement.prototype.reset.call(form);
}
