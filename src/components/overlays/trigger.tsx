'use client';
import type { ElementType, NamedExoticComponent } from 'react';
import { component } from '../../provider/component';
import { ariaRole } from '../../styling/recipe';
import { Button, type ButtonProps } from '../actions/Button';
import { slotName } from '../shared/part';
import { pressable } from '../shared/pressable';

export interface TriggerProps extends ButtonProps {
  /** Whether `render` gives a `<button>`. Default: found out from the element. */
  nativeButton?: boolean | undefined;
}

/** A Base UI trigger or close button that is a `Button`. With `render` it is your element, with no look of ours. */
/* @__NO_SIDE_EFFECTS__ */
export function trigger(name: string, Part: ElementType): NamedExoticComponent<TriggerProps> {
  const dataSlot = slotName(name);
  const Own = pressable(Part);
  return component<TriggerProps>(name, ({ theme, role, render, ...rest }) => {
    const aria = ariaRole(theme, role) && { role };
    const Tag = render ? Own : Part;
    return <Tag data-slot={dataSlot} {...aria} {...rest} render={render ?? <Button theme={theme} role={role} />} />;
  });
}
