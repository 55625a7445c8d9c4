'use client';
import { useRef, type ComponentPropsWithRef, type CSSProperties, type KeyboardEvent } from 'react';
import { cached } from '../../paints/Look';
import { lookOf, onSurface } from '../../paints/lookOf';
import * as paint from '../../paints/paints';
import { radius } from '../../paints/themeClasses';
import { themeColor } from '../../paints/themeColor';
import { component } from '../../provider/component';
import { overrideClasses } from '../../styling/merge';
import type { CommonProps } from '../../provider/props';
import { ariaRole, recipe } from '../../styling/recipe';
import type { Parts } from '../../styling/parts';
import type { AnyTheme } from '../../themes/Theme';
import { controlPadding, type Size } from '../shared/control';
import { matches } from '../shared/matches';
import { useRestyleKey } from '../shared/useRestyleKey';
import { stateRole, useFieldControl } from './field/fieldContext';
import { noOutline } from '../overlays/floating';
import { ChevronDown } from '../shared/glyphs';
import { readOption, type Option } from './field/options';
import { useBothRefs } from '../shared/refs';
import { fieldSlot, nativeValue, textField, type NativeValueProps } from './field/textField';
import { useSelectValue } from './useSelectValue';

const select = recipe({
  base: [
    'rw-select w-full min-w-0 cursor-pointer items-center self-stretch truncate rounded-[inherit] border-0 disabled:cursor-default',
    (theme) => (radius.box(theme) === 'rounded-none' ? '[--rw-list-radius:0px]' : '[--rw-list-radius:0.5rem]'),
    [noOutline, paint.popup, 'bg-inherit'],
    'has-[[data-placeholder]:checked]:text-[color:var(--rw-placeholder)]',
  ],
  variants: {
    size: { sm: [controlPadding.sm, 'pe-8'], md: [controlPadding.md, 'pe-8'], lg: [controlPadding.lg, 'pe-10'] },
  },
  defaults: { size: 'md' },
});

/** Options may be the app's own elements, which no class of ours is on, so their colours arrive by inheritance. */
const optionColors = (theme: AnyTheme): CSSProperties =>
  ({
    '--rw-option': themeColor('neutral', 'text')({ theme }),
    '--rw-placeholder': themeColor('neutral', 'mutedText')({ theme }),
    '--rw-highlight': themeColor('action', 'selected')({ theme }),
    '--rw-on-highlight': themeColor('action', 'onSelected')({ theme }),
  }) as CSSProperties;

export interface SelectProps
  extends
    Omit<ComponentPropsWithRef<'select'>, 'size' | 'role' | 'multiple' | keyof NativeValueProps>,
    NativeValueProps,
    CommonProps,
    Parts<'Select'> {
  /** Default: `md`. */
  size?: Size | undefined;
  /** Plain values, or objects with `value`, `label` and `disabled`. Or pass `<option>` children. */
  options?: readonly Option<string | number>[] | undefined;
  /** A first option with an empty value. It can be chosen again, and `required` does not accept it. */
  placeholder?: string | undefined;
  /** Called with the new value when the user chooses. */
  onValueChange?: ((value: string) => void) | undefined;
}

/** A native select for one value. `className` and `style` go to its frame. For several values, use `Combobox`. */
export const Select = component<SelectProps>('Select', function Select(given) {
  const props = useFieldControl(given);
  const { theme, role, size, className, style, options, placeholder, onValueChange, children, ref, ...rest } = props;
  const inside = onSurface(theme);
  const own = useRef<HTMLSelectElement>(null);
  const { value, defaultValue } = nativeValue(props);
  const { isMissing, noteChoice } = useSelectValue(own, value, defaultValue, !!children);

  function keepEscape(event: KeyboardEvent<HTMLSelectElement>): void {
    props.onKeyDown?.(event);
    if (event.key !== 'Escape' || !matches(event.currentTarget, ':open')) return;
    // The browser closes the list; a dialog around it must not hear the same key.
    event.stopPropagation();
    event.nativeEvent.stopImmediatePropagation();
  }

  const frame = overrideClasses('px-0', className);
  return (
    <span
      key={useRestyleKey()}
      data-rw=""
      data-slot="select-frame"
      className={textField(theme, { role: stateRole(props), size, framed: true, className: frame })}
      style={{ ...cached(lookOf(inside), optionColors, () => optionColors(inside)), ...style }}
    >
      <select
        data-rw=""
        data-slot="select"
        data-control
        role={ariaRole(theme, role)}
        className={select(inside, { size })}
        {...rest}
        {...{ value, defaultValue }}
        ref={useBothRefs(ref, own)}
        onKeyDown={keepEscape}
        onChange={(event) => {
          noteChoice();
          props.onChange?.(event);
          onValueChange?.(event.target.value);
        }}
      >
        {isMissing && placeholder === undefined && <option value="" data-missing hidden />}
        {placeholder !== undefined && (
          <option value="" data-placeholder>
            {placeholder}
          </option>
        )}
        {options?.map((option) => {
          const { value, label, disabled } = readOption(option);
          return (
            <option key={value} value={value} disabled={disabled}>
              {label}
            </option>
          );
        })}
        {children}
      </select>
      <span
        data-rw=""
        data-slot="select-icon"
        className={fieldSlot(inside, { className: 'pointer-events-none absolute end-2.5' })}
      >
        <ChevronDown />
      </span>
    </span>
  );
});
