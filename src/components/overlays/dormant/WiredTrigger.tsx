'use client';
import { mergeProps } from '@base-ui/react/merge-props';
import { useRender } from '@base-ui/react/use-render';
import { forwardRef, type ComponentPropsWithoutRef, type Ref, type SyntheticEvent } from 'react';
import type { Wiring } from './TriggerLink';

interface WiredTriggerProps extends ComponentPropsWithoutRef<'button'> {
  wiring: Wiring;
  nativeButton?: boolean | undefined;
  render: useRender.RenderProp<{ open: boolean; disabled: boolean }>;
}

const preventDefault = (event: SyntheticEvent): void => event.preventDefault();

const DEAF = {
  onClick: preventDefault,
  onPointerDown: preventDefault,
  onMouseDown: undefined,
  onKeyDown: undefined,
  onKeyUp: undefined,
};

// The engine's `data-popup-open` says it.
const STATE_ATTRIBUTES = { open: (): null => null };

/** A dormant overlay's button: what Base UI's trigger would render, with the handlers that it is wired to. */
export const WiredTrigger = /* @__PURE__ */ forwardRef<HTMLElement, WiredTriggerProps>(function WiredTrigger(
  { wiring: { ref: linkRef, ...wiring }, nativeButton = true, disabled = false, render, ...own },
  ref,
) {
  const asButton = nativeButton
    ? { type: 'button', tabIndex: 0, ...(disabled && { disabled }) }
    : { role: 'button', tabIndex: disabled ? -1 : 0, ...(disabled && { 'aria-disabled': true }) };
  const props = { ...asButton, ...mergeProps(wiring, own), ...(disabled && DEAF) };
  const state = { open: !!wiring['aria-expanded'], disabled };
  return useRender({
    render,
    props,
    ref: [linkRef as Ref<HTMLElement>, ref],
    state,
    stateAttributesMapping: STATE_ATTRIBUTES,
  });
});
