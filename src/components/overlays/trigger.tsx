'use client';
import type { ElementType, NamedExoticComponent } from 'react';
import { leanComponent } from '../../provider/component';
import { ariaRole } from '../../styling/recipe';
import { Button, type ButtonProps } from '../actions/Button';
import { slotName } from '../shared/part';
import { pressable } from '../shared/pressable';
import type { Wiring } from './dormant/TriggerLink';
import { WiredTrigger } from './dormant/WiredTrigger';

export interface TriggerProps extends ButtonProps {
  /** Whether `render` gives a `<button>`. Default: found out from the element. */
  nativeButton?: boolean | undefined;
}

const OwnWired = pressable(WiredTrigger);

/**
 * A Base UI trigger or close button that is a `Button`. With `render` it is your element, with no look of ours.
 * A dormant overlay gives it `wiring`, which takes the place of Base UI's part.
 */
/* @__NO_SIDE_EFFECTS__ */
export function trigger(name: string, Part: ElementType): NamedExoticComponent<TriggerProps> {
  const dataSlot = slotName(name);
  const Own = pressable(Part);
  return leanComponent<TriggerProps & { wiring?: Wiring }>(
    name,
    ({ theme: own, role, render, ...rest }, theme, ref) => {
      const aria = ariaRole(theme, role) && { role };
      const Tag: ElementType = rest.wiring ? (render ? OwnWired : WiredTrigger) : render ? Own : Part;
      const element = render ?? <Button theme={own} role={role} />;
      return <Tag data-slot={dataSlot} {...aria} {...rest} ref={ref} render={element} />;
    },
  );
}
