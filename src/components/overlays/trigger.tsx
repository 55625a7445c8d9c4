'use client';
import type { ElementType, NamedExoticComponent } from 'react';
import { component } from '../../provider/component';
import { ariaRole } from '../../styling/recipe';
import { Button, type ButtonProps } from '../actions/Button';
import { slotName } from '../shared/part';

export interface TriggerProps extends ButtonProps {
  /** Set it to `false` when `render` gives something other than a `<button>`. */
  nativeButton?: boolean | undefined;
}

/** A Base UI trigger or close button that is a `Button`. With `render` it is your element, with no look of ours. */
/* @__NO_SIDE_EFFECTS__ */
export function trigger(name: string, Part: ElementType): NamedExoticComponent<TriggerProps> {
  const dataSlot = slotName(name);
  return component<TriggerProps>(name, ({ theme, role, render, ...rest }) => {
    const aria = ariaRole(theme, role) && { role };
    return <Part data-slot={dataSlot} {...aria} {...rest} render={render ?? <Button theme={theme} role={role} />} />;
  });
}
