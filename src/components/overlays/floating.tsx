'use client';
import type { Popover } from '@base-ui/react/popover';
import { useContext, type ElementType, type ReactElement, type ReactNode } from 'react';
import * as paint from '../../paints/paints';
import { font, radius } from '../../paints/themeClasses';
import { Ground, type Background } from '../../provider/Ground';
import { SettingsContext } from '../../provider/settings';
import type { Classes } from '../../styling/recipe';
import { piece } from '../../provider/parts/dress';
import type { AnyTheme } from '../../themes/Theme';
import { popupShadow } from '../shared/control';
import { aboveThePage, Layer } from './Layer';

/** How anything that floats comes and goes. */
export const fade =
  'motion-safe:transition-[opacity,transform,scale,translate] data-[ending-style]:opacity-0 data-[starting-style]:opacity-0';
export const zoom = 'motion-safe:data-[ending-style]:scale-95 motion-safe:data-[starting-style]:scale-95';

/** `outline-none` means different things on Tailwind 3.4 and 4. */
export const noOutline = '[outline:0]';

/** A surface beside its trigger that never leaves the viewport. */
export const floatingSurface: Classes = [
  'max-h-[var(--available-height)] max-w-[var(--available-width)] origin-[var(--transform-origin)] overflow-y-auto overscroll-contain border text-sm',
  [noOutline, fade, zoom, radius.box, font.body, popupShadow, paint.popup],
];

export interface PlacementProps
  extends
    Pick<Popover.Positioner.Props, 'side' | 'align' | 'sideOffset' | 'alignOffset' | 'anchor'>,
    Pick<Popover.Portal.Props, 'container'> {}

const PLACEMENT = /* @__PURE__ */ new Set(['side', 'align', 'sideOffset', 'alignOffset', 'anchor', 'container']);

/** Takes the placement props out of a popup's props. */
export function splitPlacement<P extends PlacementProps>(props: P): [PlacementProps, Omit<P, keyof PlacementProps>] {
  const placement: Record<string, unknown> = {};
  const rest: Record<string, unknown> = {};
  // One pass, since a closed overlay in every row of a table runs this on each render.
  for (const key in props) {
    if (!PLACEMENT.has(key)) rest[key] = props[key];
    else if (props[key] !== undefined) placement[key] = props[key];
  }
  return [placement, rest as never];
}

/** Only the window bounds a popup, also one that is lodged in another kit's dialog. */
const NO_BOUNDARY: Element[] = [];

interface FloatingProps extends PlacementProps {
  /** The Base UI component whose portal and positioner to use. */
  Portal: ElementType;
  Positioner: ElementType;
  theme: AnyTheme;
  on?: Background;
  children: ReactNode;
}

/** Places a popup in a portal. Context brings the theme along; the direction must be set again in the DOM. */
export const Floating = piece(function Floating({
  Portal,
  Positioner,
  theme,
  on = 'surface',
  container,
  children,
  ...placement
}: FloatingProps): ReactElement {
  const { dir, container: shared } = useContext(SettingsContext);
  return (
    <Layer Portal={Portal} container={container}>
      <Positioner
        data-rw=""
        data-slot="positioner"
        className={aboveThePage}
        dir={dir}
        sideOffset={6}
        collisionPadding={8}
        collisionBoundary={container || shared ? undefined : NO_BOUNDARY}
        {...placement}
      >
        <Ground theme={theme} on={on}>
          {children}
        </Ground>
      </Positioner>
    </Layer>
  );
});
