'use client';
// The questions of `confirm`. They are kept outside React, so that a Confirmer can stand anywhere beside its callers,
// and so that one shows at once from inside an action or a transition, which holds back React's own state.
import { quote } from '../../../validation/suggest';
import type { AlertDialogProps } from '../AlertDialog';
import { waysBack } from './waysBack';

export interface ConfirmOptions extends Pick<
  AlertDialogProps,
  'description' | 'children' | 'role' | 'size' | 'confirmLabel' | 'cancelLabel' | 'typeToConfirm' | 'onConfirm'
> {
  /** The question. */
  title: AlertDialogProps['title'];
  /** Withdraws the question, which then gives `false`. */
  signal?: AbortSignal | undefined;
}

export interface Question {
  id: number;
  options: Omit<ConfirmOptions, 'signal'>;
  /** Where the focus may go afterwards, the best place first. */
  waysBack: HTMLElement[];
  stage: 'waiting' | 'open' | 'closing';
  /** Its `onConfirm` is at work. */
  isBusy?: boolean;
  /** It was asked while an `onConfirm` was at work, which may be waiting for the answer. So it opens over that one. */
  isUrgent: boolean;
  host: object | undefined;
  settle(isConfirmed: boolean): void;
}

/** How long a question waits for a Confirmer, whose effect may run after the one that asks. */
const PATIENCE_MS = 500;

const hosts = /* @__PURE__ */ new Map<object, () => void>();
let questions: readonly Question[] = [];
let count = 0;

export const allQuestions = (): readonly Question[] => questions;

function publish(next: readonly Question[]): void {
  const [host] = hosts.keys();
  const waiting = next.filter(({ stage }) => stage === 'waiting');
  const shown = next.filter(({ stage }) => stage !== 'waiting');
  const due = shown.length
    ? shown.every(({ isBusy }) => isBusy) && waiting.find(({ isUrgent }) => isUrgent)
    : waiting[0];
  questions = next.map((each) => ({ ...each, host: each.host ?? host, stage: each === due ? 'open' : each.stage }));
  for (const notify of hosts.values()) notify();
}

export const update = (id: number, changes: Partial<Question>): void =>
  publish(questions.map((each) => (each.id === id ? { ...each, ...changes } : each)));

/** Takes a question away, and so lets the next one show. */
export const remove = (id: number): void => publish(questions.filter((each) => each.id !== id));

/** Gives the caller its answer. A question that is on the screen stays until it has faded. */
export function answer(id: number, isConfirmed: boolean): void {
  const question = questions.find((each) => each.id === id);
  question?.settle(isConfirmed);
  if (question?.host && question.stage !== 'waiting') update(id, { stage: 'closing', isBusy: false });
  else remove(id);
}

/** Lets a mounted Confirmer take questions. The first one takes them all. */
export function connectHost(host: object, notify: () => void): () => void {
  hosts.set(host, notify);
  publish(questions);
  return () => {
    hosts.delete(host);
    // StrictMode connects it again at once.
    queueMicrotask(() => {
      if (hosts.has(host)) return;
      for (const each of questions) if (each.host === host) each.settle(false);
      publish(questions.filter((each) => each.host !== host));
    });
  };
}

/**
 * Asks in an `AlertDialog`, and gives `true` only if the user confirms and `onConfirm` succeeds. A string is the title.
 * It needs one `<Confirmer />` on the page.
 */
export function confirm(question: ConfirmOptions | string): Promise<boolean> {
  return new Promise((resolve, reject) => {
    if (typeof document === 'undefined')
      throw new Error('Rolewind: confirm() ran on a server. Call it in the browser, from a handler or an effect.');
    const { signal, ...options }: ConfirmOptions = typeof question === 'string' ? { title: question } : { ...question };
    if (!options.title)
      throw new Error(
        `Rolewind: confirm() got ${quote(question)} with no title. Give one: confirm({ title: 'Delete it?' }).`,
      );
    if (signal?.aborted) return resolve(false);

    const id = ++count;
    const withdraw = (): void => answer(id, false);
    signal?.addEventListener('abort', withdraw);
    function settle(isConfirmed: boolean): void {
      signal?.removeEventListener('abort', withdraw);
      resolve(isConfirmed);
    }
    const isUrgent = questions.some(({ isBusy }) => isBusy);
    const back = [...waysBack(document), ...(questions.at(-1)?.waysBack ?? [])];
    publish([...questions, { id, options, waysBack: back, stage: 'waiting', isUrgent, host: undefined, settle }]);

    if (hosts.size) return;
    setTimeout(() => {
      if (!questions.some((each) => each.id === id && !each.host)) return;
      reject(new Error('Rolewind: confirm() had nowhere to ask. Render one <Confirmer /> inside your ThemeProvider.'));
      withdraw();
    }, PATIENCE_MS);
  });
}
