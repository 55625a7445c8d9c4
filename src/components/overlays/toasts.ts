'use client';
import type { Toast } from '@base-ui/react/toast';
import { useContext, useInsertionEffect, useMemo, useRef, type ReactNode } from 'react';
import { SettingsContext } from '../../provider/settings';
import { usePaintTheme } from '../../provider/useTheme';
import { semanticRole } from '../../styling/recipe';
import type { AnyTheme, Role } from '../../themes/Theme';

export interface ToastOptions {
  title?: ReactNode;
  description?: ReactNode;
  /** Chooses the icon and its colour. A `danger` toast is announced at once. */
  role?: Role | undefined;
  /** One button, which closes the toast after its handler has run. */
  action?: { label: ReactNode; onClick(): void } | undefined;
  /** In milliseconds; 0 keeps it until it is closed. Default: the `Toaster`'s. */
  timeout?: number | undefined;
  /** Showing the same id again replaces that toast. */
  id?: string | undefined;
  onClose?: (() => void) | undefined;
}

export interface Toasts {
  /** Shows a toast and returns its id. A string is its title. */
  show(toast: ToastOptions | string): string;
  /** Closes one toast, or all of them. */
  dismiss(id?: string): void;
}

/** What a toast carries from the place where it was shown. */
export interface ToastData extends Pick<ToastOptions, 'role' | 'action'> {
  theme: AnyTheme;
  dir: 'ltr' | 'rtl' | undefined;
}

type Manager = ReturnType<typeof Toast.createToastManager<ToastData>>;

// Outside React, so that a Toaster can stand anywhere beside its callers.
const toasters: Manager[] = [];
let waiting: ((manager: Manager) => void)[] = [];
let count = 0;

/** Makes a mounted Toaster the target, and gives it what was shown before it mounted. */
export function connectToaster(manager: Manager): () => void {
  toasters.push(manager);
  for (const send of waiting.splice(0)) send(manager);
  return () => void toasters.splice(toasters.indexOf(manager), 1);
}

function withToaster(send: (manager: Manager) => void): void {
  if (toasters[0]) return send(toasters[0]);
  // An effect can show a toast just before the Toaster's own effect has run.
  waiting.push(send);
  setTimeout(() => {
    if (!waiting.includes(send)) return;
    waiting = waiting.filter((each) => each !== send);
    console.error('Rolewind: a toast had nowhere to show. Render one <Toaster /> inside your ThemeProvider.');
  }, 3000);
}

/** Shows toasts in the page's `Toaster`, in the theme and direction of the caller. The result never changes. */
export function useToast(): Toasts {
  const place = { theme: usePaintTheme(), dir: useContext(SettingsContext).dir };
  const latest = useRef(place);
  useInsertionEffect(() => {
    latest.current = place;
  });

  return useMemo(
    () => ({
      show(toast) {
        const {
          id = `toast-${++count}`,
          role,
          action,
          ...rest
        }: ToastOptions = typeof toast === 'string' ? { title: toast } : toast;
        const data = { ...latest.current, role: semanticRole(latest.current.theme, role), action };
        // Every field is given, so that a toast which replaces another keeps nothing of it.
        const { title, description, timeout, onClose } = rest;
        withToaster((manager) =>
          manager.add({ id, title, description, timeout, onClose, data, priority: role === 'danger' ? 'high' : 'low' }),
        );
        return id;
      },
      dismiss: (id) => withToaster((manager) => manager.close(id)),
    }),
    [],
  );
}
