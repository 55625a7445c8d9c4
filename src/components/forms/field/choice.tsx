'use client';
// What Checkbox, Radio and Switch share: a native input that we draw, with a mark over it and a label beside it.
import {
  useEffect,
  useId,
  useRef,
  type ComponentPropsWithRef,
  type ReactElement,
  type ReactNode,
  type Ref,
} from 'react';
import * as paint from '../../../paints/paints';
import { font } from '../../../paints/themeClasses';
import type { Themed } from '../../../provider/component';
import type { CommonProps } from '../../../provider/props';
import { ariaRole, recipe, type Classes } from '../../../styling/recipe';
import type { Size } from '../../shared/control';
import { hearChangeAfterReset } from './changeAfterReset';
import { isInvalid, joinIds, stateRole } from './fieldContext';
import { useBothRefs } from '../../shared/refs';

const row = recipe({
  base: [
    'inline-flex max-w-full cursor-pointer items-start gap-2 align-top has-[:disabled]:cursor-default has-[:disabled]:opacity-50',
    font.body,
  ],
  variants: { size: { sm: 'text-sm', md: 'text-sm', lg: 'text-base' } },
  defaults: { size: 'md' },
});

/** Checked, it fills with `currentColor`, which `paint.mark` sets. */
export const choiceInput: Classes = [
  'peer shrink-0 cursor-[inherit] appearance-none border checked:border-current checked:bg-current',
  [paint.mark, paint.focusRing],
];

export const boxSize = { sm: 'size-3.5', md: 'size-4', lg: 'size-5' };

export interface ChoiceProps
  extends Omit<ComponentPropsWithRef<'input'>, 'size' | 'role' | 'type' | 'checked'>, CommonProps {
  /** Controls whether it is on. `null` is off. */
  checked?: boolean | null | undefined;
  /** Default: `md`. */
  size?: Size | undefined;
  /** The label. Children work too. `className` and `style` go to the element around both, other props to the input. */
  label?: ReactNode;
  /** Help below the label. */
  description?: ReactNode;
  /** Called with the new state when the user changes it. */
  onCheckedChange?: ((checked: boolean) => void) | undefined;
}

type Looks = (theme: Themed<object>['theme'], options: { role: string | undefined; size: Size | undefined }) => string;

export interface ChoiceShape {
  name: string;
  type: 'checkbox' | 'radio';
  ariaRole?: string;
  input: Looks;
  /** What lies over the input, given the same options. */
  mark(theme: Parameters<Looks>[0], options: Parameters<Looks>[1]): ReactNode;
}

/** Keeps a controlled input as it is through a reset, such as the one after a form action. */
export function useCheckedInput(
  checked: boolean | undefined,
  ref: Ref<HTMLInputElement> | undefined,
): Ref<HTMLInputElement> {
  const own = useRef<HTMLInputElement>(null);
  useEffect(() => {
    if (checked !== undefined && own.current) own.current.defaultChecked = checked;
  }, [checked]);
  return useBothRefs(ref, own);
}

export function useChoice(shape: ChoiceShape, props: Themed<ChoiceProps>): ReactElement {
  const { theme, role, size, className, style, label, children, description, onCheckedChange, ref, ...rest } = props;
  const id = useId();
  const checked = props.checked === null ? false : props.checked;
  const text = label ?? children;
  const options = { role: stateRole(props), size };
  // ARIA has no invalid radio, only an invalid group, which marks its radios.
  const edge = paint.boundary(
    theme,
    isInvalid(props) || (props as { 'data-invalid'?: '' })['data-invalid'] === '' ? 'danger' : 'neutral',
  );
  // With no text of its own it is named from outside, and a second, empty label would confuse that.
  const Root = text ? 'label' : 'span';

  return (
    <Root data-rw="" data-slot={`${shape.name}-row`} className={row(theme, { size, className })} style={style}>
      <span
        data-rw=""
        data-slot="choice-box"
        className={
          size === 'lg'
            ? 'rw-print relative flex h-6 shrink-0 items-center'
            : 'rw-print relative flex h-5 shrink-0 items-center'
        }
      >
        <input
          data-rw=""
          data-slot={shape.name}
          type={shape.type}
          role={ariaRole(theme, role) ?? shape.ariaRole}
          // The description is inside the label, to be clickable, but is no part of the name.
          aria-labelledby={text && description && !props['aria-label'] ? `${id}-label` : undefined}
          onChangeCapture={hearChangeAfterReset}
          {...rest}
          checked={checked}
          aria-describedby={joinIds(!!description && `${id}-description`, props['aria-describedby'])}
          ref={useCheckedInput(checked, ref)}
          className={`${shape.input(theme, options)} ${edge}`}
          onChange={(event) => {
            props.onChange?.(event);
            onCheckedChange?.(event.target.checked);
          }}
        />
        {shape.mark(theme, options)}
      </span>
      {description ? (
        <span data-rw="" data-slot="choice-text" className="flex min-w-0 flex-col break-words">
          <span id={`${id}-label`}>{text}</span>
          <span data-rw="" data-slot="choice-description" id={`${id}-description`} className={paint.mutedText(theme)}>
            {description}
          </span>
        </span>
      ) : (
        text && (
          <span data-rw="" data-slot="choice-text" className="min-w-0 break-words">
            {text}
          </span>
        )
      )}
    </Root>
  );
}
