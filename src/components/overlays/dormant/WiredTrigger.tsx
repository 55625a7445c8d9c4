'use client';
import { useRender } from '@base-ui/react/use-render';
import { forwardRef, type ComponentPropsWithoutRef, type Ref } from 'react';
import type { Wiring } from './TriggerLink';
import { wireButton } from './wire';

interface WiredTriggerProps extends ComponentPropsWithoutRef<'button'> {
  wiring: Wiring;
  nativeButton?: boolean | undefined;
  render: useRender.RenderProp<{ open: boolean; disabled: boolean }>;
}

// The engine's `data-popup-open` says it.
const STATE_ATTRIBUTES = { open: (): null => null };

/** An element of the app's as a dormant overlay's button. */
export const WiredTrigger = /* @__PURE__ */ forwardRef<HTMLElement, WiredTriggerProps>(function WiredTrigger(
  { wiring: { ref: linkRef, ...wiring }, nativeButton = true, render, ...own },
  ref,
) {
  return useRender({
    render,
    props: wireButton(wiring, own, nativeButton),
    ref: [linkRef as Ref<HTMLElement>, ref],
    state: { open: !!wiring['aria-expanded'], disabled: !!own.disabled },
    stateAttributesMapping: STATE_ATTRIBUTES,
  });
});
