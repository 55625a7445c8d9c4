'use client';
import { Toggle as Base } from '@base-ui/react/toggle';
import { ToggleGroup as BaseGroup } from '@base-ui/react/toggle-group';
import { createContext, useContext, useMemo, useRef, type ReactNode } from 'react';
import { component } from '../../provider/component';
import { Ground } from '../../provider/Ground';
import { styleProps, type RecipeProps } from '../../provider/props';
import { recipe, semanticRole } from '../../styling/recipe';
import type { Parts } from '../../styling/parts';
import { useFieldControl } from '../forms/field/fieldContext';
import type { FormNameProps } from '../forms/field/HiddenValues';
import { readOption, type OptionObject } from '../forms/field/options';
import { useFormValue } from '../forms/field/useFormValue';
import { useBothRefs } from '../shared/refs';
import { useRingOnArrows } from '../shared/useRingOnArrows';
import type { ValueProps } from '../shared/useValue';
import { Button, type ButtonProps } from './Button';
import { ButtonDefaults, buttonScope } from './buttonDefaults';

const group = recipe({
  base: 'inline-flex max-w-full flex-wrap gap-1 align-middle data-[orientation=vertical]:flex-col',
});

/** Each toggle of a group carries its own part of the form's data, so a value that none of them has is not sent. */
const InGroup = /* @__PURE__ */ createContext<(FormNameProps & { on: string[]; disabled: boolean | undefined }) | null>(
  null,
);
const NONE: string[] = [];

export interface ToggleProps extends Omit<ButtonProps, 'value' | 'type' | 'render' | 'classNames'>, Parts<'Toggle'> {
  /** Controls whether it is on. */
  pressed?: boolean | undefined;
  /** Whether it starts on, also after the form is reset. */
  defaultPressed?: boolean | undefined;
  /** Called when the user presses it. */
  onPressedChange?: ((isPressed: boolean) => void) | undefined;
  /** Its value in a `ToggleGroup`, or with `name` in the form's data. */
  value?: string | undefined;
}

export interface ToggleOption extends OptionObject {
  /** Shown in place of the label, which then names it. */
  icon?: ReactNode;
}

export interface ToggleGroupProps
  extends
    Omit<RecipeProps<typeof group, 'div'>, 'defaultValue'>,
    ValueProps<string[]>,
    FormNameProps,
    Pick<ButtonProps, 'variant' | 'size' | 'disabled'>,
    Parts<'ToggleGroup'> {
  /** Plain values, or objects with `value`, `label`, `icon` and `disabled`. Or pass `Toggle` children with a `value`. */
  options?: readonly (string | ToggleOption)[] | undefined;
  /** Lets several be on. Without it, one is on at most. */
  multiple?: boolean | undefined;
  /** Which arrow keys move the focus, and how the toggles lie. Default: `horizontal`. */
  orientation?: 'horizontal' | 'vertical' | undefined;
}

/** A button that stays on until it is pressed again. It takes the props of `Button`, and is `outline` by default. */
export const Toggle = component<ToggleProps>('Toggle', function Toggle(props) {
  const { pressed, defaultPressed, onPressedChange, value, name, ref, theme, role, ...rest } = props;
  const button = useRef<HTMLButtonElement>(null);
  const [isOn, change] = useFormValue(
    { value: pressed, defaultValue: defaultPressed, onValueChange: onPressedChange },
    false,
    button,
  );
  const inGroup = useContext(InGroup);
  const defaults = useContext(ButtonDefaults)?.defaults as Pick<ButtonProps, 'variant' | 'role'> | undefined;
  const variant = defaults?.variant ?? 'outline';
  const isPressed = inGroup ? inGroup.on.includes(value!) : isOn;
  const looks = {
    'data-rw': '',
    'data-slot': 'toggle',
    theme,
    role: role ?? defaults?.role ?? (isPressed ? 'action' : undefined),
    ...rest,
    variant: props.variant ?? variant,
  };
  const both = useBothRefs(ref, button);
  if (inGroup)
    return (
      <>
        <Base
          value={value}
          disabled={props.disabled}
          ref={both}
          onPressedChange={(next) => onPressedChange?.(next)}
          render={<Button {...looks} />}
        />
        {inGroup.name && value !== undefined && inGroup.on.includes(value) && (
          <input type="hidden" name={inGroup.name} value={value} form={inGroup.form} disabled={inGroup.disabled} />
        )}
      </>
    );

  return (
    <>
      <Button
        {...looks}
        ref={both}
        aria-pressed={isOn}
        data-rw-name={name}
        onClick={(event) => {
          props.onClick?.(event);
          if (!event.defaultPrevented) change(!isOn);
        }}
      />
      {name && isOn && (
        <input type="hidden" name={name} value={value ?? 'on'} form={props.form} disabled={props.disabled} />
      )}
    </>
  );
});

/** Toggles that share a value, with one stop for Tab. Its value lists those that are on. */
export const ToggleGroup = component<ToggleGroupProps>('ToggleGroup', function ToggleGroup(given) {
  const {
    required: _,
    'aria-invalid': __,
    ...props
  } = useFieldControl<typeof given & { required?: boolean }>(given, true);
  const { options, variant, size, name, form, children, value: ___, defaultValue, onValueChange, ...rest } = props;
  const anchor = useRef<HTMLInputElement>(null);
  const [value, change] = useFormValue(props, NONE, anchor);
  const outer = useContext(ButtonDefaults)?.defaults;
  const role = semanticRole(props.theme, props.role);
  // Not a toolbar's `render`: Base UI's group joins a toolbar by itself.
  const defaults = useMemo(
    () => buttonScope({ role: role ?? outer?.role, variant: variant ?? outer?.variant, size: size ?? outer?.size }),
    [outer, role, variant, size],
  );
  useRingOnArrows();

  const toggles = options?.map((option) => {
    const { label, icon, ...own } = readOption<ToggleOption>(option);
    const text = icon && typeof label === 'string' ? { title: label, iconOnly: true } : { children: label };
    return <Toggle key={own.value} value={own.value} role={own.role} disabled={own.disabled} icon={icon} {...text} />;
  });
  return (
    <BaseGroup
      data-rw=""
      data-slot="toggle-group"
      {...styleProps(group, rest)}
      value={value}
      onValueChange={(next) => change(next)}
    >
      <Ground theme={props.theme}>
        <InGroup.Provider value={{ name, form, on: value, disabled: props.disabled }}>
          <ButtonDefaults.Provider value={defaults}>
            {toggles}
            {children}
          </ButtonDefaults.Provider>
        </InGroup.Provider>
      </Ground>
      <input type="hidden" ref={anchor} form={form} disabled />
    </BaseGroup>
  );
});
