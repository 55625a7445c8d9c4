// Finds a form's controls in the DOM. A control is what a person uses: an input, or the group around several.
import { pathOf } from './paths';
import type { NativeControl } from './problems';

const INPUT = 'input, select, textarea';
const BUTTON = '[type=submit], [type=image], [type=reset], [type=button]';
const UNSEEN = '[type=hidden], [aria-hidden=true]';
/** Each of our controls that has a name, whether or not it has a value to send. */
const MARKED = '[data-rw-name]';
const GROUP = `${MARKED}, [data-rw][role=radiogroup], [data-slot=checkbox-group], [data-slot=pin-input], [data-slot=date-range-picker], [data-slot=date-time-picker]`;
const LIST =
  '[multiple]:not([type=email]), [data-slot=checkbox-group], [data-slot=tags-input], [data-slot=toggle-group], [data-slot=tree], [data-slot=combobox-chips] *';

export const isInput = (element: Element | null): element is NativeControl => !!element?.matches(INPUT);

export const nameOf = (element: Element): string =>
  element.getAttribute('data-rw-name') ?? element.getAttribute('name') ?? '';

/** In the page's order, with those that `form=` ties to it. Not `form.elements`, which a field of that name replaces. */
function membersOf(form: HTMLFormElement, selector: string): HTMLElement[] {
  const root = form.getRootNode() as ParentNode;
  return [...(form.hasAttribute('id') ? root : form).querySelectorAll<HTMLElement>(selector)].filter((element) => {
    const owner = (element as NativeControl).form ?? element.querySelector('input')?.form;
    return owner ? owner === form : form.contains(element);
  });
}

export const inputsOf = (form: HTMLFormElement): NativeControl[] =>
  membersOf(form, INPUT).filter((input) => !input.matches(BUTTON)) as NativeControl[];

export const submitButtonsOf = (form: HTMLFormElement): HTMLButtonElement[] =>
  (membersOf(form, 'button, input') as HTMLButtonElement[]).filter(({ type }) => type === 'submit');

/** The names whose value is a list, however many items it has now. */
export function listNames(form: HTMLFormElement): string[] {
  const lists = membersOf(form, `${MARKED}, select, [type=file]`).filter((each) => each.matches(LIST));
  const boxes = inputsOf(form).filter(({ type }) => type === 'checkbox');
  const names = boxes.map(nameOf);
  const shared = boxes.filter(({ name }, index) => names.indexOf(name) !== index);
  return [...lists, ...shared].filter((each) => !each.matches(':disabled')).map(nameOf);
}

/** The control that an input is part of. One that only carries a value follows the control that it carries it for. */
export function controlOf(element: HTMLElement): HTMLElement {
  const group = element.parentElement?.closest<HTMLElement>(GROUP);
  if (group || !element.matches(UNSEEN)) return group ?? element;
  const name = nameOf(element);
  const isOwner = (each: Element): boolean =>
    each.matches(MARKED) && name ? nameOf(each) === name : element.matches('[aria-hidden]') && !each.matches(UNSEEN);
  for (let before = element.previousElementSibling; before; before = before.previousElementSibling) {
    const owner = [before, ...before.querySelectorAll('*')].find(
      (each) => each.matches(`${MARKED}, ${INPUT}`) && isOwner(each),
    );
    if (owner) return owner as HTMLElement;
  }
  return element;
}

function stateOf(input: NativeControl): unknown {
  const { type, checked, files } = input as HTMLInputElement;
  if (type === 'checkbox' || type === 'radio') return checked ? input.value : [];
  if (type === 'file') return [...(files ?? [])].map(({ name, size, lastModified }) => [name, size, lastModified]);
  return 'selectedOptions' in input ? [...input.selectedOptions].map(({ value }) => value) : input.value;
}

/** What these inputs hold, as a text that changes with any of them. */
export const contentOf = (inputs: NativeControl[]): string => JSON.stringify(inputs.flatMap(stateOf));

/** A form's controls at one moment. */
export interface Survey {
  byPath: Map<string, Set<HTMLElement>>;
  /** The inputs that are part of a control, or inside a fieldset. */
  inputsIn(control: HTMLElement): NativeControl[];
}

export function survey(form: HTMLFormElement): Survey {
  const byPath = new Map<string, Set<HTMLElement>>();
  const byControl = new Map<HTMLElement, NativeControl[]>();
  for (const element of membersOf(form, `${MARKED}, ${INPUT}, fieldset[name]`)) {
    if (element.matches(BUTTON) && !element.matches(MARKED)) continue;
    const control = controlOf(element);
    const path = pathOf(nameOf(element));
    if (path) byPath.set(path, (byPath.get(path) ?? new Set<HTMLElement>()).add(control));
    if (isInput(element)) byControl.set(control, [...(byControl.get(control) ?? []), element]);
  }
  return {
    byPath,
    inputsIn: (control) => byControl.get(control) ?? [...control.querySelectorAll<NativeControl>(INPUT)],
  };
}

/** Whether a person can see it. One in a closed `<details>` counts, since the focus opens that. */
export function isShown(control: Element): boolean {
  if (!control.isConnected || control.closest('[hidden]')) return false;
  return (control.closest('details:not([open])') ?? control).checkVisibility?.({ visibilityProperty: true }) ?? true;
}

/** What a person calls a control. */
export function labelOf(control: HTMLElement): string | undefined {
  const root = control.getRootNode() as Document;
  const named = control.getAttribute('aria-labelledby')?.split(' ')[0];
  const label =
    (named && root.getElementById?.(named)) ||
    (control as NativeControl).labels?.[0] ||
    control.querySelector(':scope > legend');
  return (control.getAttribute('aria-label') ?? label?.textContent)?.trim() || undefined;
}

/** Gives the focus to a control, or to its best part, and says whether it took it. */
export function focusControl(control: HTMLElement): boolean {
  for (let details; (details = (details ?? control).parentElement?.closest('details'));) details.open = true;
  const parts = ['[type=radio]:checked', `:is(${INPUT}):not(${UNSEEN})`, '[tabindex="0"]', 'button'].flatMap(
    (selector) => [...control.querySelectorAll<HTMLElement>(selector)],
  );
  return [...(control.matches(`${INPUT}, button`) ? [] : parts), control].some((part) => {
    part.focus();
    return part.matches(':focus') || (part.getRootNode() as Document).activeElement === part;
  });
}
