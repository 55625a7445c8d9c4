'use client';
import { useEffect, useRef, useState, useTransition, type FormEvent, type RefObject } from 'react';
import { useBrowserLayoutEffect } from '../../shared/useBrowserLayoutEffect';
import { useLatest } from '../../shared/useLatest';
import { checkForm, isThenable, valuesOf, type Verdict } from './checkForm';
import type { Wording } from './constraints';
import { contentOf, focusControl, inputsOf, submitButtonsOf } from './controls';
import { failureOf, isNavigation } from './failures';
import { problemsIn, type FormSchema, type Problem } from './problems';
import { actionOf, resetForm, type FormAction } from './reactProps';
import type { Problems } from './useProblems';

export interface SubmitOptions {
  action?: FormAction | string | undefined;
  onSubmit?: ((event: never, values: never) => unknown) | undefined;
  schema?: FormSchema | undefined;
  method?: string | undefined;
  noValidate?: boolean | undefined;
}

/** A submit that has reached the app. */
interface Attempt {
  /** What the app has answered so far. */
  found: Problem[];
  /** How many of the app's promises are open. */
  open: number;
  isAction: boolean;
}

interface Submit {
  submit(event: FormEvent<HTMLFormElement>): void;
  isPending: boolean;
  /** The button that shows it. */
  button: HTMLElement | undefined;
  /** Takes what `useFormStatus` says, which covers a transition that `onSubmit` starts. */
  noteTransition(isPending: boolean): void;
}

/**
 * Checks a form, and gives it to the app. It calls an action itself, since React would reset the form whatever the
 * outcome, and would give a rejection to an error boundary, which unmounts the form.
 */
export function useSubmit(
  form: RefObject<HTMLFormElement | null>,
  options: SubmitOptions,
  problems: Problems,
  wording: Wording,
): Submit {
  const [isActing, startAction] = useTransition();
  const [isInTransition, setInTransition] = useState(false);
  const [waits, setWaits] = useState(0);
  const [button, setButton] = useState<HTMLElement>();
  const [attempt, setAttempt] = useState<Attempt>();
  const [finished, setFinished] = useState<Attempt>();
  const isPending = isActing || isInTransition || waits > 0;
  // State comes too late for a second submit in the same task.
  const now = useRef({ isBusy: false, isInTransition: false, verdict: undefined as Verdict | undefined }).current;
  const latest = useLatest({ problems, wording });
  const failure = (thrown: unknown): Problem[] => failureOf(thrown, latest.current.wording.words.submitFailed);

  /** Submits again once a slow schema has passed, so that the app gets a live event and the browser its default. */
  async function resume(
    element: HTMLFormElement,
    submitter: HTMLElement | null,
    later: Promise<Verdict>,
  ): Promise<void> {
    const checked = contentOf(inputsOf(element));
    now.isBusy = true;
    setWaits((count) => count + 1);
    const verdict = await later.catch((thrown: unknown): Verdict => ({ problems: failure(thrown) }));
    // A form ignores a submit while it is still dispatching the last.
    await new Promise((resolve) => setTimeout(resolve));
    now.isBusy = false;
    setWaits((count) => count - 1);
    if (!element.isConnected) return;
    const isCurrent = checked === contentOf(inputsOf(element));
    if (verdict.problems.length) return latest.current.problems.refuse(verdict.problems);
    now.verdict = isCurrent ? verdict : undefined;
    element.requestSubmit(submitter?.isConnected ? submitter : undefined);
    now.verdict = undefined;
  }

  /** Calls the app, and notes what comes of that. A router's way to leave the page is passed on. */
  function call(current: Attempt, handler: () => unknown): Promise<void> | undefined {
    const succeed = (result: unknown): void =>
      void current.found.push(...problemsIn((result as { errors?: unknown } | undefined)?.errors));
    function fail(thrown: unknown): void {
      if (isNavigation(thrown)) throw thrown;
      current.found.push(...failure(thrown));
    }
    try {
      const result = handler();
      if (!isThenable(result)) return void succeed(result);
      current.open++;
      return Promise.resolve(result)
        .then(succeed)
        .catch(fail)
        .finally(() => {
          current.open--;
          setWaits((count) => count - 1);
        });
    } catch (thrown) {
      fail(thrown);
    }
  }

  function send(event: FormEvent<HTMLFormElement>, submitter: HTMLElement | null, getValues: () => unknown): void {
    const element = event.currentTarget;
    const { onSubmit, method } = options;
    const ownAction = actionOf(submitter);
    const action = ownAction ?? options.action;
    const current: Attempt = { found: [], open: 0, isAction: false };

    if (onSubmit) call(current, () => onSubmit(event as never, getValues() as never));
    const hasNowhereToGo = onSubmit && !action && (!method || (current.open && method !== 'dialog'));
    if (hasNowhereToGo || current.found.length) event.preventDefault();
    if (typeof action === 'function' && !event.defaultPrevented && !event.nativeEvent.defaultPrevented) {
      event.preventDefault();
      current.isAction = true;
      // As in React, which uses the name of a button with an action of its own to find that action.
      const data = new FormData(element, ownAction ? null : submitter);
      startAction(() => call(current, () => action(data)));
    }
    const { open } = current;
    now.isBusy = current.isAction || open > 0;
    if (now.isBusy) problems.clearAll();
    setWaits((count) => count + open);
    setAttempt(current);
  }

  function submit(event: FormEvent<HTMLFormElement>): void {
    const element = event.currentTarget;
    const { submitter = null } = event.nativeEvent as SubmitEvent;
    function hold(): void {
      event.preventDefault();
      event.stopPropagation();
    }
    if (now.isBusy || now.isInTransition) return hold();
    setButton(submitter ?? submitButtonsOf(element)[0]);

    const data = new FormData(element, submitter);
    const isChecked = !submitter?.hasAttribute('formnovalidate');
    const schema = isChecked && !now.verdict ? options.schema : undefined;
    let verdict: ReturnType<typeof checkForm>;
    try {
      verdict = checkForm(element, data, schema, isChecked && !options.noValidate ? wording : undefined);
    } catch (thrown) {
      verdict = { problems: failure(thrown) };
    }
    if (verdict instanceof Promise) {
      hold();
      void resume(element, submitter, verdict);
    } else if (verdict.problems.length) {
      hold();
      problems.refuse(verdict.problems);
    } else {
      const parsed = now.verdict ?? (schema && verdict);
      send(event, submitter, () => (parsed ? parsed.values : valuesOf(element, data)));
    }
  }

  // A passive effect, so that errors which the app copies from its action's state in an effect come in time.
  useEffect(() => {
    if (!attempt || attempt.open || isPending || now.isInTransition) return;
    now.isBusy = false;
    latest.current.problems.answer(attempt.found);
    setAttempt(undefined);
    setFinished(attempt);
  }, [attempt, isPending, now, latest]);

  useBrowserLayoutEffect(() => {
    const element = form.current;
    if (!element || !finished?.isAction || problems.shown.length) return;
    // The app may give its errors to each `Field` itself.
    const invalid =
      element.querySelector('[data-slot=field] > [role=alert]')?.parentElement ??
      element.querySelector<HTMLElement>('[aria-invalid=true]');
    if (invalid) focusControl(invalid);
    else resetForm(element);
  }, [finished]);

  function noteTransition(isOn: boolean): void {
    now.isInTransition = isOn;
    setInTransition(isOn);
  }
  return { submit, isPending, button: isPending ? button : undefined, noteTransition };
}
