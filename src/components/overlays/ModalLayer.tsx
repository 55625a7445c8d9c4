'use client';
import type { Dialog } from '@base-ui/react/dialog';
import { useContext, type ElementType, type ReactElement, type ReactNode } from 'react';
import { Ground } from '../../provider/Ground';
import { SettingsContext } from '../../provider/settings';
import { piece } from '../../provider/parts/dress';
import type { AnyTheme } from '../../themes/Theme';
import { aboveThePage, Layer } from './Layer';
import { backdrop } from './modal';

export interface ModalLayerOptions extends Pick<Dialog.Portal.Props, 'container'> {
  /** Set it to `false` to leave out the close button in the corner. */
  closeButton?: boolean | undefined;
}

interface ModalLayerProps extends Pick<Dialog.Portal.Props, 'container'> {
  Portal: ElementType;
  Backdrop: ElementType;
  Viewport: ElementType;
  theme: AnyTheme;
  /** More classes for the box that fills the screen and places the popup. */
  className?: string;
  children: ReactNode;
}

/** A portal with a backdrop, which keeps the nearest theme and direction. */
export const ModalLayer = piece(function ModalLayer({
  Portal,
  Backdrop,
  Viewport,
  theme,
  container,
  className = '',
  children,
}: ModalLayerProps): ReactElement {
  const { dir } = useContext(SettingsContext);
  return (
    <Layer Portal={Portal} container={container}>
      {/* Without forceRender, a dialog opened from a dialog would have no backdrop. */}
      <Backdrop data-rw="" data-slot="backdrop" forceRender className={backdrop(theme)} />
      <Viewport data-rw="" data-slot="viewport" dir={dir} className={`fixed inset-0 flex ${aboveThePage} ${className}`}>
        <Ground theme={theme} on="surface">
          {children}
        </Ground>
      </Viewport>
    </Layer>
  );
});
