'use client';
import { useRef, useState } from 'react';
import { confirmWords } from '../../provider/words/componentWords';
import { useWords } from '../../provider/words/useWords';
import { useLatest } from '../shared/useLatest';

interface ConfirmationOptions {
  isOpen: boolean;
  typeToConfirm: string | undefined;
  onConfirm: (() => unknown) | undefined;
  onDone(): void;
}

interface Confirmation {
  typed: string;
  setTyped(text: string): void;
  /** The text that is asked for has not been typed yet. */
  isHeld: boolean;
  isPending: boolean;
  failure: string | undefined;
  confirm(): Promise<void>;
}

/** Texts that look the same on the page are the same. */
const asRead = (text: string): string => text.normalize().trim().replace(/\s+/g, ' ');

/** The message of a failure, unless it is one for programmers: the engine's own, or one that Next.js has masked. */
function messageOf(error: unknown): string | undefined {
  const { name, message = error, digest } = Object(error) as Record<string, unknown>;
  const isTechnical = !!digest || /^(Type|Reference|Syntax)Error$/.test(name as string);
  return (!isTechnical && typeof message === 'string' && message.trim()) || undefined;
}

/** A Next.js action that ends in `redirect()` has worked, and says so by rejecting. */
const isRedirect = (error: unknown): boolean => /^NEXT_REDIRECT/.test(Object(error).digest);

/** The way from an `AlertDialog`'s confirm button to its closing. Each opening starts afresh. */
export function useConfirmation({ isOpen, typeToConfirm, onConfirm, onDone }: ConfirmationOptions): Confirmation {
  const words = useWords(confirmWords);
  const [typed, setTyped] = useState('');
  const [failure, setFailure] = useState<string>();
  const [isPending, setPending] = useState(false);
  const [phase, setPhase] = useState({ isOpen });
  if (phase.isOpen !== isOpen) {
    setPhase({ isOpen });
    // Not as it closes, which would change it while it fades.
    if (isOpen) {
      setTyped('');
      setFailure(undefined);
    }
  }
  // So that a slow answer does not reach a dialog that has been closed, or opened again, since.
  const latestPhase = useLatest(phase);
  const isRunning = useRef(false);
  const isHeld = !!typeToConfirm && asRead(typed) !== asRead(String(typeToConfirm));

  async function confirm(): Promise<void> {
    // The button can still be pressed while the dialog fades.
    if (!isOpen || isHeld || isRunning.current) return;
    isRunning.current = true;
    setFailure(undefined);
    try {
      const result = onConfirm?.();
      if (typeof (result as PromiseLike<unknown> | undefined)?.then === 'function') {
        setPending(true);
        await result;
      }
    } catch (error) {
      if (!isRedirect(error)) {
        const message = latestPhase.current === phase && messageOf(error);
        if (!message) console.error('Rolewind: onConfirm failed.', error);
        if (latestPhase.current === phase) setFailure(message || words.confirmFailed);
        return;
      }
    } finally {
      isRunning.current = false;
      setPending(false);
    }
    if (latestPhase.current === phase) onDone();
  }

  return { typed, setTyped, isHeld, isPending, failure, confirm };
}
