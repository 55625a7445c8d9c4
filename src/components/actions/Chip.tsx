'use client';
import { useId, useRef, type KeyboardEvent, type MouseEvent, type ReactNode } from 'react';
import { onTint } from '../../paints/lookOf';
import * as paint from '../../paints/paints';
import { font, radius } from '../../paints/themeClasses';
import { component } from '../../provider/component';
import { Ground } from '../../provider/Ground';
import { styleProps } from '../../provider/props';
import { useWords } from '../../provider/words/useWords';
import { recipe, semanticRole } from '../../styling/recipe';
import type { Parts } from '../../styling/parts';
import { useFormValue } from '../forms/field/useFormValue';
import { breakAnywhere, hoverTransition, iconSlots } from '../shared/control';
import { Check, Cross } from '../shared/glyphs';
import { slot, type ElementProps } from '../shared/part';
import { useBothRefs } from '../shared/refs';

const chip = recipe({
  base: [
    'inline-flex max-w-full items-center gap-1.5 border text-start align-middle text-sm',
    breakAnywhere,
    iconSlots,
    font.body,
    radius.control,
  ],
  variants: {
    size: { sm: 'min-h-6 px-2', md: 'min-h-7 px-2.5', lg: 'min-h-9 px-3' },
    kind: {
      still: [paint.tint, 'border-transparent'],
      choice: ['rw-button cursor-pointer', hoverTransition, paint.outline, paint.focusRing],
    },
    removable: { true: 'gap-1 pe-0' },
  },
  defaults: { size: 'md', role: 'neutral' },
});
const inner = recipe({
  base: [
    'rw-button flex cursor-pointer items-center justify-center gap-1.5 rounded-[inherit] [text-align:inherit]',
    paint.focusRing,
    '-outline-offset-2',
  ],
});

export interface ChipProps extends Omit<ElementProps<typeof chip, 'span'>, 'kind' | 'removable'>, Parts<'Chip'> {
  /** An icon before the text. A tick takes its place while the chip is selected. */
  icon?: ReactNode;
  /** Makes it a button that is on or off, and controls that. */
  selected?: boolean | undefined;
  /** Makes it such a button, and says how it starts. */
  defaultSelected?: boolean | undefined;
  /** Makes it such a button, and is called when the user presses it. */
  onSelectedChange?: ((isSelected: boolean) => void) | undefined;
  /** Adds a button that removes it. Delete and Backspace on that button do too. */
  onRemove?: (() => void) | undefined;
  /** The name in the form's data, while it is selected. */
  name?: string | undefined;
  /** The value in the form's data. Default: `on`. */
  value?: string | undefined;
  /** Disables its buttons. */
  disabled?: boolean | undefined;
}

/** A small label that can be selected, as a filter is, or removed, as a tag is. */
export const Chip = component<ChipProps>('Chip', function Chip(props) {
  const {
    icon,
    selected,
    defaultSelected,
    onSelectedChange,
    onRemove,
    name,
    value = 'on',
    disabled,
    children,
    ...rest
  } = props;
  const { theme } = props;
  const words = useWords();
  const id = useId();
  const button = useRef<HTMLButtonElement>(null);
  const [isOn, change] = useFormValue(
    { value: selected, defaultValue: defaultSelected, onValueChange: onSelectedChange },
    false,
    button,
  );
  const isChoice = (selected ?? defaultSelected ?? onSelectedChange ?? name) !== undefined;
  const ref = useBothRefs<HTMLElement>(props.ref, isChoice && !onRemove ? button : undefined);

  const choice = { type: 'button', 'aria-pressed': isOn, 'data-rw-name': name, disabled } as const;
  const label = (
    <>
      {isOn ? <Check /> : icon}
      <span data-rw="" data-slot="chip-label" id={id} className="min-w-0">
        {children}
      </span>
      {name && isOn && <input type="hidden" {...{ name, value, disabled }} />}
    </>
  );

  if (isChoice && !onRemove) {
    function onClick(event: MouseEvent<HTMLElement>): void {
      props.onClick?.(event);
      if (!event.defaultPrevented) change(!isOn);
    }
    const role = props.role ?? (isOn ? 'action' : undefined);
    const content = <Ground theme={theme}>{label}</Ground>;
    return slot('chip', 'button', {
      ...choice,
      ...styleProps(chip, { ...rest, role, kind: 'choice' }),
      ref,
      onClick,
      children: content,
    });
  }

  function onKeyDown({ key, repeat }: KeyboardEvent): void {
    if (!repeat && (key === 'Delete' || key === 'Backspace')) onRemove!();
  }
  const role = semanticRole(theme, props.role) ?? 'neutral';
  const isText = typeof children === 'string' || typeof children === 'number';
  const content = (
    <Ground theme={theme} on={role}>
      {isChoice ? (
        <button
          data-rw=""
          data-slot="chip-choice"
          ref={button}
          {...choice}
          className={inner(onTint(theme, role), { className: 'min-h-6' })}
          onClick={() => change(!isOn)}
        >
          {label}
        </button>
      ) : (
        label
      )}
      {onRemove && (
        <button
          data-rw=""
          data-slot="chip-remove"
          type="button"
          id={`${id}-remove`}
          aria-label={words.remove(isText ? String(children) : '').trim()}
          aria-labelledby={isText ? undefined : `${id}-remove ${id}`}
          className={inner(onTint(theme, role), { className: 'size-6 shrink-0' })}
          {...{ disabled, onKeyDown }}
          onClick={() => onRemove()}
        >
          <Cross className="size-3" />
        </button>
      )}
    </Ground>
  );
  return slot('chip', 'span', {
    ...styleProps(chip, { ...rest, kind: 'still', removable: !!onRemove }),
    ref,
    children: content,
  });
});
