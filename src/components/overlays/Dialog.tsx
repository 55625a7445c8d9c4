'use client';
import { Dialog as Base } from '@base-ui/react/dialog';
import type { ReactNode } from 'react';
import { radius } from '../../paints/themeClasses';
import { component } from '../../provider/component';
import { styleProps, type RecipeProps } from '../../provider/props';
import { recipe } from '../../styling/recipe';
import type { Parts } from '../../styling/parts';
import { fade, zoom } from './floating';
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
import { useFocusAtTop } from './useFocusAtTop';
import { useModalRoot } from './useModalRoot';

const content = recipe({
  // Auto margins centre it, and still let a tall one scroll from its top.
  base: [modalSurface, 'm-auto w-full border', radius.panel, fade, zoom],
  variants: { size: { sm: 'max-w-[24rem]', md: 'max-w-[32rem]', lg: 'max-w-[48rem]' } },
  defaults: { size: 'md' },
});

export interface DialogContentProps
  extends RecipeProps<typeof content, typeof Base.Popup>, ModalLayerOptions, Parts<'DialogContent'> {}
export interface DialogTitleProps extends RecipeProps<typeof modalTitle, typeof Base.Title>, Parts<'DialogTitle'> {}
export interface DialogDescriptionProps
  extends RecipeProps<typeof modalDescription, typeof Base.Description>, Parts<'DialogDescription'> {}
export interface DialogFooterProps extends ElementProps<typeof modalFooter, 'div'>, Parts<'DialogFooter'> {}

export interface DialogProps
  extends
    Omit<DialogContentProps, keyof ShortForm | 'classNames'>,
    ShortForm,
    OpenProps<Base.Root.Props>,
    Pick<Base.Root.Props, 'disablePointerDismissal'>,
    Parts<'Dialog'> {
  /** A row of buttons at the end. A `DialogClose` among them closes the dialog. */
  footer?: ReactNode;
}

/** Opens the dialog. It takes the props of `Button`. */
export const DialogTrigger = trigger('DialogTrigger', Base.Trigger);

/** Closes the dialog. It takes the props of `Button`. */
export const DialogClose = trigger('DialogClose', Base.Close);

/** Names the dialog. */
export const DialogTitle = part<DialogTitleProps>('DialogTitle', Base.Title, modalTitle);

/** Describes the dialog. */
export const DialogDescription = part<DialogDescriptionProps>('DialogDescription', Base.Description, modalDescription);

/** A row of buttons. */
export const DialogFooter = part<DialogFooterProps>('DialogFooter', 'div', modalFooter);

/** The dialog's panel, with its backdrop and close button. */
export const DialogContent = component<DialogContentProps>(
  'DialogContent',
  function DialogContent({ container, closeButton = true, children, ref, ...props }) {
    const focus = useFocusAtTop(ref);
    return (
      <ModalLayer
        Portal={Base.Portal}
        Backdrop={Base.Backdrop}
        Viewport={Base.Viewport}
        theme={props.theme}
        container={container}
        className="overflow-y-auto p-[min(1rem,5vw)]"
      >
        <Base.Popup data-rw="" data-slot="dialog-content" {...focus} {...styleProps(content, props)}>
          {children}
          {closeButton && <CloseButton Close={Base.Close} />}
        </Base.Popup>
      </ModalLayer>
    );
  },
);

const PARTS = {
  base: { Root: Base.Root, Trigger: Base.Trigger },
  closed: CLOSED_DIALOG,
  Trigger: DialogTrigger,
  Content: DialogContent,
  Title: DialogTitle,
  Description: DialogDescription,
  Footer: DialogFooter,
};

/** A modal window. With `title` or `trigger` it is whole; without them, compose it from its parts. */
export const Dialog = component<DialogProps>('Dialog', function Dialog(props) {
  return useModalRoot(PARTS, props);
});
