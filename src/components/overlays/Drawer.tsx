'use client';
import { useDirection } from '@base-ui/react/direction-provider';
import { Drawer as Base } from '@base-ui/react/drawer';
import { createContext, useContext, type ReactNode } from 'react';
import { radius } from '../../paints/themeClasses';
import { component } from '../../provider/component';
import { styleProps, type RecipeProps } from '../../provider/props';
import { recipe } from '../../styling/recipe';
import type { Parts } from '../../styling/parts';
import {
  CLOSED_DIALOG,
  CloseButton,
  modalDescription,
  modalFooter,
  modalSurface,
  modalTitle,
  type OpenProps,
  type ShortForm,
} from './modal';
import { ModalLayer, type ModalLayerOptions } from './ModalLayer';
import { part, type ElementProps } from '../shared/part';
import { trigger } from './trigger';
import { useModalRoot } from './useModalRoot';

const SIDEWAYS = 'h-full w-[calc(100%-2rem)]';

const content = recipe({
  base: [
    modalSurface,
    'rw-slide overflow-y-auto overscroll-contain data-[swiping]:select-none motion-safe:transition-transform motion-safe:duration-300 motion-safe:ease-out',
  ],
  variants: {
    size: { sm: 'max-w-[20rem]', md: 'max-w-[28rem]', lg: 'max-w-[48rem]' },
    side: {
      start: [SIDEWAYS, 'me-auto border-e'],
      end: [SIDEWAYS, 'ms-auto border-s'],
      top: [radius.panel, 'mb-auto max-h-[85%] w-full max-w-none rounded-t-none border-b'],
      bottom: [radius.panel, 'mt-auto max-h-[85%] w-full max-w-none rounded-b-none border-t'],
    },
  },
  defaults: { size: 'md' },
});

type Side = 'start' | 'end' | 'top' | 'bottom';

const SideContext = /* @__PURE__ */ createContext<Side>('end');

export interface DrawerContentProps
  extends Omit<RecipeProps<typeof content, typeof Base.Popup>, 'side'>, ModalLayerOptions, Parts<'DrawerContent'> {}
export interface DrawerTitleProps extends RecipeProps<typeof modalTitle, typeof Base.Title>, Parts<'DrawerTitle'> {}
export interface DrawerDescriptionProps
  extends RecipeProps<typeof modalDescription, typeof Base.Description>, Parts<'DrawerDescription'> {}
export interface DrawerFooterProps extends ElementProps<typeof modalFooter, 'div'>, Parts<'DrawerFooter'> {}

export interface DrawerProps
  extends
    Omit<DrawerContentProps, keyof ShortForm | 'classNames'>,
    ShortForm,
    OpenProps<Base.Root.Props>,
    Pick<Base.Root.Props, 'disablePointerDismissal'>,
    Parts<'Drawer'> {
  /** The edge that it comes from. `start` and `end` follow the provider's `dir`. Default: `end`. */
  side?: Side | undefined;
  /** A row of buttons at the foot. A `DrawerClose` among them closes the drawer. */
  footer?: ReactNode;
}

/** Opens the drawer. It takes the props of `Button`. */
export const DrawerTrigger = trigger('DrawerTrigger', Base.Trigger);

/** Closes the drawer. It takes the props of `Button`. */
export const DrawerClose = trigger('DrawerClose', Base.Close);

/** Names the drawer. */
export const DrawerTitle = part<DrawerTitleProps>('DrawerTitle', Base.Title, modalTitle);

/** Describes the drawer. */
export const DrawerDescription = part<DrawerDescriptionProps>('DrawerDescription', Base.Description, modalDescription);

/** A row of buttons, kept at the foot. */
export const DrawerFooter = part<DrawerFooterProps>('DrawerFooter', 'div', modalFooter);

/** The drawer's panel, with its backdrop and close button. */
export const DrawerContent = component<DrawerContentProps>(
  'DrawerContent',
  function DrawerContent({ container, closeButton = true, children, ...props }) {
    const side = useContext(SideContext);
    return (
      <ModalLayer
        Portal={Base.Portal}
        Backdrop={Base.Backdrop}
        Viewport={Base.Viewport}
        theme={props.theme}
        container={container}
      >
        <Base.Popup data-rw="" data-slot="drawer-content" {...styleProps(content, { ...props, side })}>
          {/* Inside this part, a mouse selects text instead of dragging the drawer. */}
          <Base.Content data-rw="" data-slot="drawer-body" className="contents">
            {children}
          </Base.Content>
          {closeButton && <CloseButton Close={Base.Close} />}
        </Base.Popup>
      </ModalLayer>
    );
  },
);

const PARTS = {
  base: { Root: Base.Root, Trigger: Base.Trigger },
  closed: CLOSED_DIALOG,
  Trigger: DrawerTrigger,
  Content: DrawerContent,
  Title: DrawerTitle,
  Description: DrawerDescription,
  Footer: DrawerFooter,
};

/** A modal panel at an edge of the screen, which a swipe closes. Without `title` and `trigger`, compose it from its parts. */
export const Drawer = component<DrawerProps>('Drawer', function Drawer({ side = 'end', ...props }) {
  const [start, end] = useDirection() === 'rtl' ? (['right', 'left'] as const) : (['left', 'right'] as const);
  const swipeDirection = ({ start, end, top: 'up', bottom: 'down' } as const)[side];
  return <SideContext.Provider value={side}>{useModalRoot(PARTS, props, { swipeDirection })}</SideContext.Provider>;
});
