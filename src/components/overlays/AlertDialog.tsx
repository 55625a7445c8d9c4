'use client';
import { AlertDialog as Base } from '@base-ui/react/alert-dialog';
import { useRef, useState, type ReactNode } from 'react';
import { component } from '../../provider/component';
import { Ground } from '../../provider/Ground';
import { useWords } from '../../provider/words/useWords';
import { semanticRole } from '../../styling/recipe';
import type { Parts } from '../../styling/parts';
import { Button } from '../actions/Button';
import {
  DialogClose,
  DialogContent,
  DialogDescription,
  DialogFooter,
  DialogTitle,
  DialogTrigger,
  type DialogContentProps,
} from './Dialog';
import { usePressedRoot } from './dormant/usePressedRoot';
import { CLOSED_DIALOG, overlayChildren, type OpenProps, type ShortForm } from './modal';
import { useOwnDismissal } from './useOwnDismissal';

export interface AlertDialogProps
  extends
    Omit<DialogContentProps, keyof ShortForm | 'classNames'>,
    ShortForm,
    OpenProps<Base.Root.Props>,
    Parts<'AlertDialog'> {
  /** If it returns a promise, the button shows as loading, and the dialog closes only when that resolves. */
  onConfirm?: (() => unknown) | undefined;
  /** Default: "Confirm". */
  confirmLabel?: ReactNode;
  /** Default: "Cancel". */
  cancelLabel?: ReactNode;
}

const PARTS = {
  base: { Root: Base.Root, Trigger: Base.Trigger },
  closed: CLOSED_DIALOG,
  Trigger: DialogTrigger,
  Content: DialogContent,
  Title: DialogTitle,
  Description: DialogDescription,
  Footer: DialogFooter,
};

/**
 * Asks for a decision; a press outside does not close it. `role` colours the confirm button.
 * Without `title` and `trigger`, compose it from the parts of `Dialog`.
 */
export const AlertDialog = component<AlertDialogProps>('AlertDialog', function AlertDialog(props) {
  const { theme, onConfirm, confirmLabel, cancelLabel, ...others } = props;
  const { open, defaultOpen, onOpenChange, onOpenChangeComplete, ...rest } = others;
  const words = useWords();
  const actions = useRef<Base.Root.Actions>(null);
  const [isPending, setPending] = useState(false);
  // Counts closes, so that a slow answer cannot close a dialog that has been opened again since.
  const closes = useRef(0);

  async function confirm(): Promise<void> {
    const asked = closes.current;
    const result = onConfirm?.();
    if (typeof (result as PromiseLike<unknown> | undefined)?.then === 'function') {
      setPending(true);
      await Promise.resolve(result).finally(() => setPending(false));
    }
    if (asked === closes.current) actions.current?.close();
  }

  const follow = useOwnDismissal<Base.Root.ChangeEventDetails>('modal', (isOpen, details) => {
    if (!isOpen) closes.current++;
    onOpenChange?.(isOpen, details);
  });

  const footer = (
    <>
      <DialogClose>{cancelLabel ?? words.cancel}</DialogClose>
      <Button
        data-rw=""
        data-slot="dialog-confirm"
        role={semanticRole(theme, props.role) ?? 'action'}
        variant="solid"
        loading={isPending}
        onClick={confirm}
      >
        {confirmLabel ?? words.confirm}
      </Button>
    </>
  );

  const content = { size: 'sm', closeButton: false, ...rest, footer };
  const root = { open, defaultOpen, onOpenChangeComplete, onOpenChange: follow, actionsRef: actions };
  return <Ground theme={theme}>{usePressedRoot(PARTS, root, overlayChildren(PARTS, content))}</Ground>;
});
