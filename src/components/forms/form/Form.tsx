'use client';
import { useContext, useMemo, useRef, type FormEvent, type ReactNode } from 'react';
import * as ReactDOM from 'react-dom';
import * as paint from '../../../paints/paints';
import { byDensity, font } from '../../../paints/themeClasses';
import { component } from '../../../provider/component';
import { Ground } from '../../../provider/Ground';
import { styleProps, type RecipeProps } from '../../../provider/props';
import { useIsHydrated } from '../../../provider/useIsHydrated';
import { useLocale } from '../../../provider/words/useLocale';
import { useWords } from '../../../provider/words/useWords';
import type { Parts } from '../../../styling/parts';
import { recipe } from '../../../styling/recipe';
import { ButtonDefaults, buttonScope } from '../../actions/buttonDefaults';
import { Alert } from '../../display/Alert';
import { breakAnywhere } from '../../shared/control';
import { slot } from '../../shared/part';
import { useBothRefs } from '../../shared/refs';
import { useBrowserLayoutEffect } from '../../shared/useBrowserLayoutEffect';
import { FieldContext } from '../field/fieldContext';
import { checkSchema } from './checkForm';
import { brokenConstraints, wordsOfForm } from './constraints';
import { Messages, noteOf, PlacedMessages, useFieldState } from './Messages';
import type { FormErrors, FormIssue, FormSchema } from './problems';
import { PendingButton, useBusyLook, useSubmitProps } from './submitButtons';
import { useEarlySubmit } from './useEarlySubmit';
import { useErrorFocus } from './useErrorFocus';
import { usePlaces } from './usePlaces';
import { useProblems } from './useProblems';
import { useSubmit } from './useSubmit';

export type { FormErrors, FormIssue, FormSchema };

const stack = recipe({ base: ['flex min-w-0 flex-col', byDensity('gap-3', 'gap-4', 'gap-5'), font.body] });
const summary = recipe({ base: [breakAnywhere, paint.focusRing], defaults: { role: 'danger' } });

export interface FormProps<Values = Record<string, unknown>>
  extends Omit<RecipeProps<typeof stack, 'form'>, 'action' | 'onSubmit'>, Parts<'Form'> {
  /** An address, or a function of the form's data, such as a server action. A function may return `{ errors }`. If all is well, the form is then reset. */
  action?: string | ((data: FormData) => unknown) | undefined;
  /** Called once the form is valid, with its values. It may return `{ errors }`, and a promise keeps the form pending. */
  onSubmit?: ((event: FormEvent<HTMLFormElement>, values: Values) => unknown) | undefined;
  /** Messages by field name, a schema's issues, or one text for the whole form. Each shows until its field is edited, and again after the next submit. */
  errors?: FormErrors | null | undefined;
  /** A Standard Schema, such as zod's or valibot's, which the form's values must pass. */
  schema?: FormSchema<Values> | undefined;
  /** Leaves out the browser's constraints, such as `required`. The `schema` still applies. */
  noValidate?: boolean | undefined;
}

// React 18 has no actions.
const useFormStatus = (ReactDOM as Partial<typeof ReactDOM>)['useFormStatus'];

/** React tells a form's status only to what is inside it. */
function Status({ onChange }: { onChange(isPending: boolean): void }): null {
  const { pending } = useFormStatus!();
  useBrowserLayoutEffect(() => onChange(pending), [pending]);
  return null;
}

/** A native form that shows errors under their fields, shows that it is pending, and loses nothing when a submit fails. */
export const Form = component<FormProps>('Form', function Form(props, classNames) {
  const { errors, schema, action, onSubmit, noValidate, children, ...rest } = props;
  const { theme } = props;
  checkSchema(schema);
  const form = useRef<HTMLFormElement>(null);
  const alert = useRef<HTMLDivElement>(null);
  const isHydrated = useIsHydrated();
  const wording = { words: useWords(wordsOfForm), locale: useLocale() };
  const problems = useProblems(errors);
  const [placed, noteEdit] = usePlaces(form, problems);
  const expectAnswer = useErrorFocus(form, alert, placed);
  const { submit, isPending, button, noteTransition } = useSubmit(form, props, problems, wording);
  const earlyAction = useEarlySubmit(form, action);
  useBusyLook(button);

  // For an app that checks one step of a form. The browser's own would show its bubble.
  useBrowserLayoutEffect(() => {
    function reportValidity(): boolean {
      const broken = brokenConstraints(form.current!, wording);
      expectAnswer();
      if (broken.length) problems.refuse(broken);
      return !broken.length;
    }
    if (form.current)
      Object.defineProperty(form.current, 'reportValidity', { value: reportValidity, configurable: true });
  });

  const outerButtons = useContext(ButtonDefaults)?.defaults;
  const buttons = useMemo(() => buttonScope(outerButtons, useSubmitProps), [outerButtons]);

  // With no DOM, nothing tells which errors have found a field, so all are listed too.
  const unplaced = !isHydrated && problems.shown.length ? problems.shown : undefined;
  const fields = useFieldState(placed, unplaced);
  const places = placed?.places.filter(({ messages }) => messages.length) ?? [];
  const forForm = unplaced ?? places.filter(({ field, after }) => !field && !after).map(noteOf);

  const content = (
    <Ground theme={theme}>
      {forForm.length > 0 && (
        <Alert data-rw="" data-slot="form-alert" role="danger" ref={alert} tabIndex={-1} className={summary(theme)}>
          <Messages notes={forForm} />
        </Alert>
      )}
      <FieldContext.Provider value={fields}>
        <ButtonDefaults.Provider value={buttons}>
          <PendingButton.Provider value={button}>{children}</PendingButton.Provider>
        </ButtonDefaults.Provider>
      </FieldContext.Provider>
      <PlacedMessages theme={theme} places={places} restyle={classNames} />
      {useFormStatus && <Status onChange={noteTransition} />}
    </Ground>
  );

  return slot('form', 'form', {
    ...styleProps(stack, rest),
    ref: useBothRefs(props.ref, form),
    action: typeof action === 'function' && !useFormStatus ? undefined : isHydrated ? action : earlyAction,
    // Until scripts run, the browser checks the constraints itself.
    noValidate: isHydrated || noValidate,
    'data-pending': isPending ? '' : undefined,
    onSubmit(event: FormEvent<HTMLFormElement>) {
      // React also brings the submit of another form in a portal here.
      if (event.target !== event.currentTarget) return;
      if (!isPending) expectAnswer();
      submit(event);
    },
    onChangeCapture(event: FormEvent<HTMLFormElement>) {
      props.onChangeCapture?.(event as never);
      noteEdit(event.target as HTMLElement);
    },
    onReset(event: FormEvent<HTMLFormElement>) {
      props.onReset?.(event);
      if (event.target === event.currentTarget && !event.defaultPrevented) problems.clearAll();
    },
    children: content,
  });
}) as <Values = Record<string, unknown>>(props: FormProps<Values>) => ReactNode;
