'use client';
import {
  createContext,
  useContext,
  useLayoutEffect,
  useMemo,
  useRef,
  type ElementType,
  type ReactElement,
  type ReactNode,
  type SyntheticEvent,
} from 'react';
import { containerElement, SettingsContext, type Container } from '../../provider/settings';
import { piece } from '../../provider/parts/dress';
import { apartFromPage } from '../../provider/parts/families';
import { ButtonDefaults } from '../actions/buttonDefaults';
import { FieldContext, NO_FIELD } from '../forms/field/fieldContext';
import { claimEscape, claimPress } from './layers/claims';
import { escapeClipping, placeFor } from './layers/lodging';
import { raiseOthers } from './layers/raising';
import { noteTopLayer } from './useOwnDismissal';

/** Among equals, the layer that opened last is on top. */
export const aboveThePage = 'rw-over-page';

const InLayer = /* @__PURE__ */ createContext(false);

/** React bubbles events out of a portal. This stops only that: listeners on the document still hear them. */
function keepInside(event: SyntheticEvent): void {
  event.isPropagationStopped = () => true;
}

/* @__NO_SIDE_EFFECTS__ */
const stopping = (events: string): object =>
  Object.fromEntries(events.split(/\s+/).map((name) => [`on${name}`, keepInside]));

// Changes and focus do bubble, since a field in a dialog may belong to the form around it.
const BOUNDARY = stopping(`Submit Reset Click AuxClick DoubleClick ContextMenu MouseDown MouseUp PointerDown PointerUp
  TouchStart TouchMove TouchEnd KeyDown KeyUp DragStart Drop`);
// React also sends each event a second time, from the portal's own element.
const ECHOES = stopping('Input Change Invalid Focus Blur Paste Wheel');

function listenIn(view: Window): void {
  // The same listener is added only once.
  for (const type of ['pointerdown', 'keydown']) view.addEventListener(type, noteTopLayer, true);
  view.addEventListener('keydown', claimEscape, true);
  view.addEventListener('pointerdown', claimPress, true);
}

// Before any dialog of another kit's can listen for Escape.
if (typeof window !== 'undefined') listenIn(window);

/** A layer's element, for as long as it is open. */
const Box = piece(function Box({ children }: { children: ReactNode }): ReactElement {
  const ref = useRef<HTMLDivElement>(null);
  // It is rendered only in a browser, into a portal.
  useLayoutEffect(() => {
    const layer = ref.current!;
    listenIn(layer.ownerDocument.defaultView!);
    escapeClipping(layer);
    return layer.querySelector(':scope > * > [role$=dialog]:not([data-slot=toast])') ? raiseOthers(layer) : undefined;
  }, []);
  return (
    <div data-rw="" data-slot="layer" ref={ref} className="rw-layer" {...BOUNDARY}>
      {apartFromPage(children)}
    </div>
  );
});

interface LayerProps {
  /** The Base UI component's portal. */
  Portal: ElementType;
  container: Container | undefined;
  /** A change of it makes an open layer look for its place again. */
  placeKey?: unknown;
  children: ReactNode;
}

/** A portal whose content is no part of the form, row, field or button group that its trigger stands in. */
export const Layer = piece(function Layer({ Portal, container, placeKey, children }: LayerProps): ReactElement {
  const shared = useContext(SettingsContext).container;
  const isNested = useContext(InLayer);
  // Base UI reads this as the layer opens. With no element, it takes the layer around this one, or the body.
  const place = useMemo(
    () => ({
      placeKey,
      get current() {
        const named = containerElement(shared);
        return placeFor(named, named?.ownerDocument ?? document, isNested);
      },
    }),
    [shared, isNested, placeKey],
  );

  return (
    <Portal container={container === undefined ? place : container} {...BOUNDARY} {...ECHOES}>
      <Box>
        <InLayer.Provider value>
          <FieldContext.Provider value={NO_FIELD}>
            <ButtonDefaults.Provider value={undefined}>{children}</ButtonDefaults.Provider>
          </FieldContext.Provider>
        </InLayer.Provider>
      </Box>
    </Portal>
  );
});
