'use client';
import {
  cloneElement,
  isValidElement,
  type AriaAttributes,
  type ElementType,
  type NamedExoticComponent,
  type Ref,
} from 'react';
import { leanComponent } from '../../provider/component';
import { element } from '../../provider/element';
import { ariaRole } from '../../styling/recipe';
import { slotName } from '../../provider/parts/rootSlots';
import type { PartedName, Parts } from '../../styling/parts';
import { Button, type ButtonProps } from '../actions/Button';
import { joinIds } from '../forms/field/fieldContext';
import { pressable } from '../shared/pressable';
import { useBothRefs } from '../shared/refs';
import type { Wiring } from './dormant/TriggerLink';
import { wireButton } from './dormant/wire';
import { WiredChild } from './dormant/WiredChild';
import { WiredTrigger } from './dormant/WiredTrigger';

export interface TriggerProps extends Omit<ButtonProps, 'classNames'> {
  /** Whether `render` gives a `<button>`. Default: found out from the element. */
  nativeButton?: boolean | undefined;
}

interface WiredProps extends TriggerProps {
  wiring?: Wiring;
  /** The wiring of a tooltip around the overlay. */
  hint?: Wiring | undefined;
}

/** An element's own description would replace the one that its trigger has, such as a tooltip's. */
function describedToo(render: TriggerProps['render'], ids: string | undefined): TriggerProps['render'] {
  if (!ids || !isValidElement<AriaAttributes>(render)) return render;
  return cloneElement(render, { 'aria-describedby': joinIds(render.props['aria-describedby'], ids) });
}

const OwnWired = pressable(WiredTrigger);

/**
 * A Base UI trigger or close button that is a `Button`. With `render` it is your element, with no look of ours.
 * A dormant overlay gives it `wiring`, which takes the place of Base UI's part.
 */
/* @__NO_SIDE_EFFECTS__ */
export function trigger<Name extends PartedName>(
  name: Name,
  Part: ElementType,
): NamedExoticComponent<TriggerProps & Parts<Name>> {
  const dataSlot = slotName(name);
  const Own = pressable(Part);
  const Trigger: NamedExoticComponent<WiredProps> = leanComponent<WiredProps>(
    name,
    function useTrigger(props, theme, ref, classNames) {
      const { theme: own, role, render: given, wiring, hint, nativeButton, ...rest } = props;
      const render = describedToo(given, rest['aria-describedby']);
      const bothRefs = useBothRefs(wiring?.ref as Ref<never>, ref);
      const inner = classNames && { 'data-rw': '', classNames };
      if (hint)
        return <WiredChild wiring={hint} child={<Trigger {...props} {...inner} hint={undefined} ref={ref} />} />;
      // The common case, which a table has in every row, skips the layers that an element of the app's needs.
      if (wiring && !render) {
        const button = wireButton(wiring, rest, true);
        button['data-slot'] ??= dataSlot;
        return element(Button, Object.assign(button, { ref: bothRefs, theme: own, role }, inner));
      }

      const shared = { 'data-slot': dataSlot, ...(ariaRole(theme, role) && { role }), ...rest, nativeButton, ref };
      if (wiring) return <OwnWired {...shared} wiring={wiring} render={render as never} />;
      return render ? (
        <Own {...shared} render={render} />
      ) : (
        <Part {...shared} render={<Button theme={own} role={role} {...inner} />} />
      );
    },
  );
  return Trigger;
}
