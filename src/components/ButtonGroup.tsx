'use client';
import { Children, cloneElement, isValidElement } from 'react';
import { lookOf } from '../paints/Look';
import { component } from '../provider/component';
import { Ground } from '../provider/Ground';
import { styleProps } from '../styling/props';
import { recipe, semanticRole } from '../styling/recipe';
import type { ButtonProps } from './Button';
import { slot, type ElementProps } from './shared/part';

// By tag, not by position: an open menu puts hidden focus guards beside its trigger.
const group = recipe({
  base: [
    'isolate inline-flex max-w-full align-middle [&>*]:shrink [&>:focus-visible]:z-10',
    '[&>:is(button,a):has(~:is(button,a))]:rounded-e-none [&>:is(button,a)~:is(button,a)]:rounded-s-none',
  ],
  variants: { sharedBorders: { true: '[&>:is(button,a)~:is(button,a)]:-ms-px', false: 'gap-px' } },
});

type Shared = Pick<ButtonProps, 'role' | 'variant' | 'size' | 'disabled'>;

export interface ButtonGroupProps
  extends Omit<ElementProps<typeof group, 'div'>, 'sharedBorders'>, Omit<Shared, 'role'> {}

/** Joins buttons and dropdowns into one bar. Its `role`, `variant`, `size` and `disabled` are their defaults. */
export const ButtonGroup = component<ButtonGroupProps>(
  'ButtonGroup',
  ({ variant, size, disabled, children, ...props }) => {
    const shared: Shared = { role: semanticRole(lookOf(props.theme), props.role), variant, size, disabled };
    // Props, not context: a context would cost every button a read, and reach the buttons in a child's dialog.
    const buttons = Children.map(children, (child) => {
      if (!isValidElement<Shared>(child) || typeof child.type !== 'object') return child;
      const missing = Object.entries(shared).filter(
        ([key, value]) => value !== undefined && child.props[key as keyof Shared] === undefined,
      );
      return cloneElement(child, Object.fromEntries(missing));
    });

    const styled = styleProps(group, { ...props, sharedBorders: variant === 'outline' });
    return slot('button-group', 'div', {
      role: 'group',
      ...styled,
      children: <Ground theme={props.theme}>{buttons}</Ground>,
    });
  },
);
