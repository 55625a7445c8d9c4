'use client';
import { useCallback, useRef, useState, useSyncExternalStore, type MouseEvent, type ReactElement } from 'react';
import { component } from '../../../provider/component';
import { piece } from '../../../provider/parts/dress';
import type { Parts } from '../../../styling/parts';
import { useBothRefs } from '../../shared/refs';
import { useBrowserLayoutEffect } from '../../shared/useBrowserLayoutEffect';
import { AlertDialog, type AlertDialogProps } from '../AlertDialog';
import type { DialogContentProps } from '../Dialog';
import { allQuestions, answer, connectHost, remove, update, type Question } from './questions';
import { useFocusHold } from './useFocusHold';
import { useHeldKeys } from './useHeldKeys';
import { canTakeFocus } from './waysBack';

export interface ConfirmerProps
  extends
    Omit<DialogContentProps, 'title' | 'children' | 'classNames'>,
    Pick<AlertDialogProps, 'confirmLabel' | 'cancelLabel'>,
    Parts<'Confirmer'> {}

interface AskingProps extends ConfirmerProps {
  question: Question;
  isOnTop: boolean;
}

const NONE: readonly Question[] = [];

const Asking = piece(function Asking({ question, isOnTop, ...shared }: AskingProps): ReactElement {
  const { id, stage, options, waysBack } = question;
  const [panel, setPanel] = useState<HTMLDivElement | null>(null);
  // One that started open would skip its entrance.
  const [isMounted, setMounted] = useState(false);
  useBrowserLayoutEffect(() => setMounted(true), []);
  // With no panel there is no fading to wait for.
  useBrowserLayoutEffect(() => void (stage === 'closing' && !panel && remove(id)), [stage, panel, id]);
  const takers = useFocusHold(panel, isOnTop);

  // The second click of a double click was not aimed at a question that came after the first.
  const hasHadClick = useRef(false);
  function ignoreStrayClick(event: MouseEvent<HTMLDivElement>): void {
    if (event.detail === 1) hasHadClick.current = true;
    if (event.detail > 1 && !hasHadClick.current) event.stopPropagation();
  }

  function onConfirm(): unknown {
    update(id, { isBusy: true });
    const rest = (): void => update(id, { isBusy: false });
    let result: unknown;
    try {
      return (result = options.onConfirm?.());
    } finally {
      Promise.resolve(result).then(rest, rest);
    }
  }

  return (
    <AlertDialog
      data-rw=""
      finalFocus={() => [...waysBack, ...takers.current].find(canTakeFocus) ?? true}
      {...shared}
      {...Object.fromEntries(Object.entries(options).filter(([, value]) => value !== undefined))}
      ref={useBothRefs(shared.ref, setPanel)}
      open={isMounted && stage === 'open'}
      stayWhileBusy
      onConfirm={onConfirm}
      onClickCapture={ignoreStrayClick}
      // Only the dialog's own button closes it by that reason, once `onConfirm` has succeeded.
      onOpenChange={(_, { reason }) => answer(id, reason === 'imperative-action')}
    />
  );
});

/** Shows the questions of `confirm`, one at a time. Render one, anywhere inside the provider. Its props go to each dialog. */
export const Confirmer = component<ConfirmerProps>('Confirmer', function Confirmer(props) {
  const [host] = useState({});
  const connect = useCallback((notify: () => void) => connectHost(host, notify), [host]);
  const questions = useSyncExternalStore(connect, allQuestions, () => NONE);
  useHeldKeys();
  const shown = questions.filter((each) => each.host === host && each.stage !== 'waiting');
  const top = shown.findLast(({ stage }) => stage === 'open');
  return shown.map((each) => <Asking key={each.id} {...props} question={each} isOnTop={each === top} />);
});
