'use client';
// What the date pickers share: inputs to type in, and a calendar that a press or a key opens.
import { Popover as Base } from '@base-ui/react/popover';
import {
  useId,
  useRef,
  useState,
  type ComponentPropsWithRef,
  type KeyboardEvent,
  type ReactElement,
  type ReactNode,
  type RefObject,
} from 'react';
import { onSurface } from '../../../paints/lookOf';
import { recipe } from '../../../styling/recipe';
import { piece } from '../../../provider/parts/dress';
import type { AnyTheme } from '../../../themes/Theme';
import { Floating, floatingSurface } from '../../overlays/floating';
import { CalendarPage } from '../../shared/glyphs';
import { fieldButton } from '../field/textField';
import type { TextEntry } from './useDayEntry';

const popup = recipe({ base: [floatingSurface, 'rw-stack flex flex-col gap-1 p-[min(0.75rem,3vw)]'] });

type InputProps = ComponentPropsWithRef<'input'>;

export interface CalendarPopupState {
  id: string;
  isOpen: boolean;
  close(): void;
  onOpenChange: Base.Root.Props['onOpenChange'];
  frame: RefObject<HTMLDivElement | null>;
  content: RefObject<HTMLDivElement | null>;
  /** The input that opened it, and whether that keeps the focus so that typing can go on. */
  opener: RefObject<{ input: HTMLElement; keepsFocus: boolean } | undefined>;
  /** The props of one input, around the app's own handlers. */
  inputProps(entry: TextEntry, own?: InputProps): InputProps;
}

const focusableDay = (content: HTMLElement | null): HTMLElement | null | undefined =>
  content?.querySelector<HTMLElement>('td [tabindex="0"]');

export function useCalendarPopup(defaultOpen: boolean, isLocked: boolean | undefined): CalendarPopupState {
  const id = useId();
  const [isOpen, setOpen] = useState(defaultOpen);
  if (isOpen && isLocked) setOpen(false);
  const [frame, content] = [useRef<HTMLDivElement>(null), useRef<HTMLDivElement>(null)];
  const opener: CalendarPopupState['opener'] = useRef(undefined);

  function open(input: HTMLElement, keepsFocus: boolean): void {
    if (isLocked) return;
    opener.current = { input, keepsFocus };
    if (isOpen && !keepsFocus) focusableDay(content.current)?.focus();
    setOpen(true);
  }

  function onKeyDown(event: KeyboardEvent<HTMLInputElement>, entry: TextEntry): void {
    if (event.defaultPrevented || event.nativeEvent.isComposing) return;
    const { key, currentTarget: input } = event;
    const isUntouched = !entry.isEditing && !entry.error;
    const isAllSelected = input.selectionEnd! - input.selectionStart! === input.value.length;
    if (key === 'ArrowDown' || (isUntouched && (key === 'Enter' || (key === ' ' && isAllSelected)))) {
      event.preventDefault();
      entry.commit();
      open(input, false);
    } else if (key === 'Escape' && isOpen) {
      // The focus is outside the popup, so a dialog around the field would take the key as its own.
      event.stopPropagation();
      setOpen(false);
    } else if (key === 'Enter' || key === 'Tab') {
      entry.commit();
      setOpen(false);
    }
  }

  return {
    id,
    isOpen,
    frame,
    content,
    opener,
    close: () => setOpen(false),
    onOpenChange(next, details) {
      const { reason, event } = details;
      const target = reason === 'focus-out' ? (event as FocusEvent).relatedTarget : event.target;
      // The inputs are no part of the popup, but belong to it.
      if (/^(outside-press|focus-out)$/.test(reason) && frame.current?.contains(target as Node))
        return details.cancel();
      if (next) opener.current = { input: frame.current!.querySelector('input')!, keepsFocus: false };
      setOpen(next);
    },
    inputProps: (entry, own = {}) => ({
      type: 'text',
      role: 'combobox',
      autoComplete: 'off',
      'aria-haspopup': 'dialog',
      'aria-expanded': isOpen,
      'aria-controls': isOpen ? id : undefined,
      // A server's Intl data may word a date a little differently from the browser's.
      suppressHydrationWarning: true,
      ...own,
      value: entry.text,
      onChange: entry.onChange,
      onBlur(event) {
        entry.commit();
        own.onBlur?.(event);
      },
      onKeyDown(event) {
        own.onKeyDown?.(event);
        onKeyDown(event, entry);
      },
      onClick(event) {
        own.onClick?.(event);
        // On a touch screen the focus goes to the calendar, or the keyboard would cover it. A second tap types.
        const isTouch = (event.nativeEvent as PointerEvent).pointerType === 'touch';
        if (isTouch && isOpen) setOpen(false);
        else if (!event.defaultPrevented) open(event.currentTarget, !isTouch);
      },
    }),
  };
}

interface CalendarPopupProps {
  theme: AnyTheme;
  state: CalendarPopupState;
  label: string;
  disabled: boolean | undefined;
  className?: string;
  children: ReactNode;
}

/** The calendar's button, for the end of a frame, and its popup. The inputs' keys open it too, so Tab passes it by. */
export const CalendarPopup = piece(function CalendarPopup({
  theme,
  state,
  label,
  disabled,
  className,
  children,
}: CalendarPopupProps): ReactElement {
  const { id, isOpen, onOpenChange, frame, content, opener } = state;
  const inside = onSurface(theme);
  return (
    <Base.Root open={isOpen} onOpenChange={onOpenChange}>
      <Base.Trigger
        data-rw=""
        data-slot="date-picker-button"
        tabIndex={-1}
        aria-label={label}
        disabled={disabled}
        className={fieldButton(inside, { className: '-me-1.5' })}
      >
        <CalendarPage />
      </Base.Trigger>
      <Floating Portal={Base.Portal} Positioner={Base.Positioner} theme={theme} anchor={frame} align="start">
        <Base.Popup
          data-rw=""
          data-slot="date-picker-popup"
          id={id}
          ref={content}
          aria-label={label}
          className={popup(inside, { className })}
          initialFocus={() => !opener.current?.keepsFocus && (focusableDay(content.current) ?? true)}
          finalFocus={() => {
            const page = frame.current?.ownerDocument;
            const focused = page?.activeElement;
            const isLost =
              focused === page?.body ||
              !!content.current?.contains(focused ?? null) ||
              !!focused?.matches('[data-slot=date-picker-button]');
            return isLost && (opener.current?.input ?? frame.current?.querySelector('input'));
          }}
        >
          {children}
        </Base.Popup>
      </Floating>
    </Base.Root>
  );
});
