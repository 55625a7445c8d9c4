'use client';
import { memo, useEffect, useId, useState, type ReactElement, type ReactNode } from 'react';
import { useBrowserLayoutEffect } from '../../shared/useBrowserLayoutEffect';
import { createLink, type TriggerLink, type Wakers, type Wiring } from './TriggerLink';
import { piece } from '../../../provider/parts/dress';

export interface OpenState {
  open?: boolean | undefined;
  defaultOpen?: boolean | undefined;
}

interface DormantProps extends OpenState {
  wakers: Wakers;
  /** Whether the engine must run though nothing has opened it. */
  isNeeded?: boolean;
  /** Renders the trigger, which is one element from first to last, so that it keeps its focus and its press. */
  trigger(wiring: Wiring): ReactNode;
  /** Renders Base UI's root, with a `StandIn` for the trigger. */
  engine(state: OpenState, link: TriggerLink): ReactNode;
}

interface AwakeProps extends Pick<DormantProps, 'engine' | 'open'> {
  link: TriggerLink;
  /** How the overlay was first rendered. */
  first: OpenState;
}

// Memoised, since each of its renders gives the trigger new wiring, which renders its parent.
const Awake = /* @__PURE__ */ memo(
  piece(function Awake({ engine, open, link, first }: AwakeProps) {
    // An engine that started open would skip the popup's entrance, so a late one is closed for one commit.
    const [isReady, setReady] = useState(!!first.open);
    useBrowserLayoutEffect(() => setReady(true), []);
    useEffect(() => {
      if (isReady) link.replay();
    }, [isReady, link]);
    return engine({ open: open && isReady, defaultOpen: first.defaultOpen }, link);
  }),
);

/** An overlay that is only its trigger until the first touch of it, or until it is told to open. */
export const Dormant = piece(function Dormant({
  wakers,
  isNeeded,
  open,
  defaultOpen,
  trigger,
  engine,
}: DormantProps): ReactElement {
  const id = useId();
  const [isAwake, setAwake] = useState(!!(open || defaultOpen || isNeeded));
  const [live, setLive] = useState<Wiring>();
  const [[link, first]] = useState(
    () => [createLink(wakers, () => setAwake(true), setLive), { open, defaultOpen }] as const,
  );
  if (!isAwake && (open || isNeeded)) setAwake(true);

  return (
    <>
      {trigger({ ...(live ?? link.handlers), id, ref: link.ref })}
      {isAwake && <Awake engine={engine} open={open} link={link} first={first} />}
    </>
  );
});
