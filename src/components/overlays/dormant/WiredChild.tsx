'use client';
import { useRender } from '@base-ui/react/use-render';
import { cloneElement, isValidElement, version, type ReactElement, type Ref } from 'react';
import { useBothRefs } from '../../shared/refs';
import type { Wiring } from './TriggerLink';
import { wire } from './wire';

const IS_REF_A_PROP = !version.startsWith('18.');

const refOf = (element: ReactElement<Wiring>): unknown =>
  IS_REF_A_PROP ? element.props.ref : (element as { ref?: unknown }).ref;

/** The app's element as the trigger of a dormant hint. */
export function WiredChild({ wiring, child }: { wiring: Wiring; child: ReactElement }): ReactElement | null {
  const element = isValidElement<Wiring>(child) ? child : undefined;
  const ref = useBothRefs(wiring.ref as Ref<HTMLElement>, element && (refOf(element) as Ref<HTMLElement>));
  // An element from a Server Component may still be lazy, which Base UI resolves.
  const resolved = useRender({ enabled: !element, render: child, props: wiring });
  return element ? cloneElement(element, Object.assign(wire(wiring, element.props), { ref })) : resolved;
}
