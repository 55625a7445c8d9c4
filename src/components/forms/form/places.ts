// Where each of a form's problems is shown.
import { errorSetters } from '../field/useFormError';
import { controlOf, isShown, labelOf, nameOf, type Survey } from './controls';
import { pathOf, stepsOf } from './paths';
import type { Problem } from './problems';

export interface Place {
  problem: Problem;
  /** The id of its first message in the DOM. */
  noteId: string;
  /** The controls that it is about. An edit of any clears it. */
  controls: HTMLElement[];
  /** The `Field` or `Fieldset` that shows it. */
  field?: Element | undefined;
  /** With no field, the element that it follows. With neither, it is shown for the whole form. */
  after?: Element | undefined;
  /** The control's name, which is remembered for when the control is gone. */
  label?: string | undefined;
  /** It stands too far from its control to be understood without the label. */
  isApart: boolean;
  /** Other controls have the same name, and are not in error. */
  isOneOfList: boolean;
  /** Those that the field does not show already. */
  messages: string[];
}

function fieldAround(controls: Element[]): Element | undefined {
  for (let box: Element | null = controls[0]!; box; box = box.parentElement) {
    if (errorSetters.has(box) && controls.every((control) => box.contains(control))) return box;
  }
}

/** The controls of a path: its own, else all that lie under it, else those of the nearest path above. */
function controlsAt(path: string, { byPath }: Survey): HTMLElement[] {
  if (!path || byPath.has(path)) return [...(byPath.get(path) ?? [])];
  const under = [...byPath].flatMap(([each, controls]) => (each.startsWith(`${path}.`) ? [...controls] : []));
  if (under.length) return under;

  const steps = stepsOf(path);
  for (let count = steps.length - 1; count > 0; count--) {
    const controls = [...(byPath.get(steps.slice(0, count).join('.')) ?? [])];
    // The third of several inputs with one name has the third value. Unticked boxes send none, so they cannot be counted.
    const item = controls[Number(steps[count])];
    if (controls.length) return item && !item.matches('[type=checkbox], [type=radio]') ? [item] : controls;
  }
  return [];
}

/** Whether what is added to this element gets a line of its own. */
function stacks({ display, flexDirection, gridTemplateColumns }: CSSStyleDeclaration): boolean {
  if (display.endsWith('flex')) return flexDirection === 'column';
  if (display.endsWith('grid')) return !gridTemplateColumns.includes(' ');
  return /^(block|flow-root|list-item|table-cell)$/.test(display);
}

/** The nearest element around a bare control that a message can follow without upsetting a row. */
function lineOf(control: Element, form: Element): Element | undefined {
  if (!form.contains(control)) return;
  const { color } = getComputedStyle(form);
  let line = control.closest('label, [data-slot=file-upload-root]') ?? control;
  while (line.parentElement && line.parentElement !== form) {
    const style = getComputedStyle(line.parentElement);
    // Another text colour means another ground, on which the form's red may not be readable.
    if (stacks(style) && style.color === color) break;
    line = line.parentElement;
  }
  return line;
}

/** The errors that a field or a control shows by itself. */
function ownErrorsNear(element: Element | null | undefined): string[] {
  const boxes = element?.querySelectorAll('[data-slot=field-error-text]') ?? [];
  const nodes = [...boxes].flatMap((box) => [...box.childNodes] as HTMLElement[]);
  return nodes.filter((node) => node.dataset?.slot !== 'form-message').map((node) => node.textContent!);
}

/** A problem stays with the controls that it had `before`, so that it follows a row whose index changes. */
export function placeOf(
  problem: Problem,
  form: HTMLFormElement,
  found: Survey,
  before: Place | undefined,
): Omit<Place, 'noteId'> {
  const kept = before?.controls.filter(({ isConnected }) => isConnected) ?? [];
  const controls = problem.input ? [controlOf(problem.input)] : kept.length ? kept : controlsAt(problem.path, found);
  const [first] = controls;
  const isOneChoice = controls.length === 1 || controls.every((each) => each.matches('[type=checkbox], [type=radio]'));
  const around = first && fieldAround(controls);
  // A fieldset speaks for a group, and not for one input among others.
  const isOwnField =
    !around?.matches('fieldset') ||
    controls.length > 1 ||
    around === first ||
    !first!.matches('input, select, textarea');

  const field = around && isOwnField && isShown(around) ? around : undefined;
  const after = !field && isOneChoice && first && isShown(first) ? lineOf(controls.at(-1)!, form) : undefined;
  const label = first ? (controls.length === 1 ? labelOf(first) : undefined) : before?.label;
  const neighbours = [...(after?.querySelectorAll<HTMLElement>('input, select, textarea') ?? [])].map(controlOf);
  const own = ownErrorsNear(field ?? (problem.input && after?.parentElement));
  return {
    problem,
    controls,
    field,
    after,
    label,
    isOneOfList: !!first && (found.byPath.get(pathOf(nameOf(first)))?.size ?? 0) > controls.length,
    isApart: !field && (!after || neighbours.some((each) => !controls.includes(each))),
    messages: problem.messages.filter((message) => !own.includes(message)),
  };
}

export const isSamePlace = (a: Place, b: Place | undefined): boolean =>
  a.problem.id === b?.problem.id &&
  (['field', 'after', 'label', 'isApart'] as const).every((key) => a[key] === b[key]) &&
  a.controls[0] === b.controls[0] &&
  a.controls.length === b.controls.length &&
  a.messages.length === b.messages.length;
