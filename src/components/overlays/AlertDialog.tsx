'use client';
import { AlertDialog as Base } from '@base-ui/react/alert-dialog';
import { useId, useRef, useState, type ReactNode } from 'react';
import { onSurface } from '../../paints/lookOf';
import { component } from '../../provider/component';
import { Ground } from '../../provider/Ground';
import { confirmWords } from '../../provider/words/componentWords';
import { useWords } from '../../provider/words/useWords';
import { semanticRole } from '../../styling/recipe';
import type { Parts } from '../../styling/parts';
import { Button } from '../actions/Button';
import { FieldError } from '../forms/field/FieldError';
import { textField } from '../forms/field/textField';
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
import { useConfirmation } from './useConfirmation';
import { useOwnDismissal } from './useOwnDismissal';

export interface AlertDialogProps
  extends
    Omit<DialogContentProps, keyof ShortForm | 'classNames'>,
    ShortForm,
    OpenProps<Base.Root.Props>,
    Parts<'AlertDialog'> {
  /** If it returns a promise, the button shows as loading, and the dialog closes only when that resolves. A failure is shown. */
  onConfirm?: (() => unknown) | undefined;
  /** A text, such as the name of what will be deleted, that the user must type before the button works. */
  typeToConfirm?: string | undefined;
  /** The user cannot close it while `onConfirm` is at work. */
  stayWhileBusy?: boolean | undefined;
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

/** In a tall dialog, a failure may appear out of view. */
const reveal = (element: Element | null): void => void element?.scrollIntoView?.({ block: 'nearest' });

/**
 * Asks for a decision; a press outside does not close it. `role` colours the confirm button.
 * Without `title` and `trigger`, compose it from the parts of `Dialog`.
 */
export const AlertDialog = component<AlertDialogProps>('AlertDialog', function AlertDialog(props) {
  const { theme, onConfirm, typeToConfirm, stayWhileBusy, confirmLabel, cancelLabel, ...others } = props;
  const { open, defaultOpen, onOpenChange, onOpenChangeComplete, children: own, ...rest } = others;
  const isWhole = 'title' in props || 'trigger' in props;
  if (typeToConfirm && !isWhole)
    throw new Error(
      'Rolewind: typeToConfirm holds the confirm button of an AlertDialog with a title. Give it `title`.',
    );

  const words = useWords(confirmWords);
  const id = useId();
  const actions = useRef<Base.Root.Actions>(null);
  const [isOpenByItself, setOpen] = useState(!!defaultOpen);
  const { typed, setTyped, isHeld, isPending, failure, confirm } = useConfirmation({
    isOpen: open ?? isOpenByItself,
    typeToConfirm,
    onConfirm,
    onDone: () => actions.current?.close(),
  });
  const mustStay = stayWhileBusy && isPending;

  const follow = useOwnDismissal<Base.Root.ChangeEventDetails>('modal', (isOpen, details) => {
    if (mustStay && !isOpen && details.reason !== 'imperative-action') return details.cancel();
    onOpenChange?.(isOpen, details);
    if (!details.isCanceled) setOpen(isOpen);
  });

  const body = (
    <>
      {own}
      {typeToConfirm && (
        <div data-rw="" data-slot="dialog-proof" className="flex flex-col gap-1.5">
          <label data-rw="" data-slot="dialog-proof-label" htmlFor={id} className="font-medium">
            {words.typeToConfirm(typeToConfirm)}
          </label>
          <input
            data-rw=""
            data-slot="dialog-proof-input"
            id={id}
            className={textField(onSurface(theme))}
            autoComplete="off"
            autoCapitalize="none"
            autoCorrect="off"
            spellCheck={false}
            readOnly={isPending}
            value={typed}
            onChange={({ target }) => setTyped(target.value)}
            onKeyDown={(event) => {
              if (event.key !== 'Enter' || event.nativeEvent.isComposing) return;
              // In another kit's dialog, it may lie in that one's form.
              event.preventDefault();
              if (!event.repeat) confirm();
            }}
          />
        </div>
      )}
      {failure && (
        <div ref={reveal}>
          <FieldError theme={onSurface(theme)}>{failure}</FieldError>
        </div>
      )}
    </>
  );

  const footer = (
    <>
      <DialogClose disabled={mustStay}>{cancelLabel ?? words.cancel}</DialogClose>
      <Button
        data-rw=""
        data-slot="dialog-confirm"
        role={semanticRole(theme, props.role) ?? 'action'}
        variant="solid"
        disabled={isHeld}
        loading={isPending}
        onClick={confirm}
      >
        {confirmLabel ?? words.confirm}
      </Button>
    </>
  );

  const content = { size: 'sm', closeButton: false, ...rest, footer, children: isWhole ? body : own };
  const root = { open, defaultOpen, onOpenChangeComplete, onOpenChange: follow, actionsRef: actions };
  return <Ground theme={theme}>{usePressedRoot(PARTS, root, overlayChildren(PARTS, content))}</Ground>;
});
