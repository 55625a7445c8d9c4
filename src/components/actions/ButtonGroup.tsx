'use client';
import { useContext, useMemo } from 'react';
import { component } from '../../provider/component';
import { Ground } from '../../provider/Ground';
import { styleProps } from '../../provider/props';
import { recipe, semanticRole } from '../../styling/recipe';
import type { Parts } from '../../styling/parts';
import type { ButtonProps } from './Button';
import { ButtonDefaults, buttonScope } from './buttonDefaults';
import { slot, type ElementProps } from '../shared/part';

// By tag, not by position: an open menu puts hidden focus guards beside its trigger.
const group = recipe({
  base: [
    'isolate inline-flex max-w-full flex-wrap align-middle [&>*]:grow [&>*]:shrink [&>:focus-visible]:z-10',
    '[&>:is(button,a):has(~:is(button,a))]:rounded-e-none [&>:is(button,a)~:is(button,a)]:rounded-s-none',
  ],
  variants: { sharedBorders: { true: '[&>:is(button,a)~:is(button,a)]:-ms-px', false: 'gap-px' } },
});

export interface ButtonGroupProps
  extends
    Omit<ElementProps<typeof group, 'div'>, 'sharedBorders'>,
    Pick<ButtonProps, 'variant' | 'size' | 'disabled'>,
    Parts<'ButtonGroup'> {}

/** Joins buttons and dropdowns into one bar. Its `role`, `variant`, `size` and `disabled` are their defaults. */
export const ButtonGroup = component<ButtonGroupProps>(
  'ButtonGroup',
  function ButtonGroup({ variant, size, disabled, children, ...props }) {
    const role = semanticRole(props.theme, props.role);
    // In a toolbar, its buttons are still the toolbar's.
    const outer = useContext(ButtonDefaults);
    const defaults = useMemo(
      () => buttonScope({ role, variant, size, disabled, render: outer?.defaults?.render }, outer?.useInForm),
      [role, variant, size, disabled, outer],
    );
    const buttons = (
      <Ground theme={props.theme}>
        <ButtonDefaults.Provider value={defaults}>{children}</ButtonDefaults.Provider>
      </Ground>
    );

    const styled = styleProps(group, { ...props, sharedBorders: variant === 'outline' });
    return slot('button-group', 'div', { role: 'group', ...styled, children: buttons });
  },
);
