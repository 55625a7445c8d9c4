'use client';
// What Dialog, AlertDialog, Drawer and Popover share.
import type { ElementType, ReactElement, ReactNode } from 'react';
import * as paint from '../../paints/paints';
import { byDensity, font } from '../../paints/themeClasses';
import { useWords } from '../../provider/words/useWords';
import { recipe, type Classes } from '../../styling/recipe';
import { piece } from '../../provider/parts/dress';
import { Button } from '../actions/Button';
import { popupShadow } from '../shared/control';
import { splitHint, withHint } from './dormant/hints';
import type { PressedParts } from './dormant/usePressedRoot';
import { fade, noOutline } from './floating';
import { Cross } from '../shared/glyphs';
import { aboveThePage } from './Layer';

export const backdrop = recipe({ base: ['fixed inset-0 bg-[#00000080]', aboveThePage, fade] });

export const modalSurface: Classes = [
  'rw-stack relative flex min-w-0 flex-col text-sm break-words',
  byDensity('gap-3 p-4', 'gap-4 p-[min(1.5rem,7.5vw)]', 'gap-5 p-[min(2rem,7.5vw)]'),
  popupShadow,
  noOutline,
  font.body,
  paint.popup,
];

export const modalTitle = recipe({
  base: ['pe-6 text-lg font-semibold tracking-tight', font.heading, paint.text],
});
// After a title it sits closer than the gap between other children.
export const modalDescription = recipe({ base: ['[[data-slot$=-title]+&]:-mt-2.5', paint.mutedText] });
export const modalFooter = recipe({ base: 'mt-auto flex flex-wrap justify-end gap-2 pt-2' });

/** The props of an overlay's one-element form. Without `title` and `trigger`, the children are its parts. */
export interface ShortForm {
  /** Names the overlay. */
  title?: ReactNode;
  /** Shown below the title, and read out with it. */
  description?: ReactNode;
  /** The button that opens it, or that button's label. Leave it out to control `open` yourself. */
  trigger?: ReactNode;
  children?: ReactNode;
}

function shortTrigger(Trigger: ElementType, trigger: ReactNode): ReactNode {
  if (typeof trigger === 'string' || typeof trigger === 'number') return <Trigger>{trigger}</Trigger>;
  // An element from a Server Component may still be lazy here, so anything else counts as one.
  return trigger ? <Trigger render={trigger} /> : null;
}

export const CloseButton = piece(function CloseButton({ Close }: { Close: ElementType }): ReactElement {
  const { close } = useWords();
  return (
    <Close
      render={
        <Button
          data-rw=""
          data-slot="close-button"
          variant="ghost"
          size="sm"
          icon={<Cross />}
          aria-label={close}
          className="absolute end-3 top-3"
        />
      }
    />
  );
});

export type OpenProps<Root extends Partial<Record<OpenKey, unknown>>> = Pick<Root, OpenKey>;

type OpenKey = 'open' | 'defaultOpen' | 'onOpenChange' | 'onOpenChangeComplete';

export interface OverlayParts extends PressedParts {
  Title: ElementType;
  Description: ElementType;
  Footer?: ElementType;
}

export const CLOSED_DIALOG = { 'aria-haspopup': 'dialog', 'aria-expanded': false, 'data-base-ui-click-trigger': '' };

/** What an overlay's root holds: its one-element form built from `parts`, or else the children as they are. */
export function overlayChildren(parts: OverlayParts, props: ShortForm & { footer?: ReactNode }): ReactNode {
  const { Trigger, Content, Title, Description, Footer } = parts;
  const [hint, own] = splitHint(props);
  if (hint) return withHint(overlayChildren(parts, own), Trigger, hint);
  const { title, description, trigger, footer, children, ...content } = props;
  // By the props' presence, not their values: `title={item?.name}` must not change the form as a dialog closes.
  if (!('title' in props || 'trigger' in props)) return children;

  return [
    shortTrigger(Trigger, trigger),
    <Content key="content" {...content}>
      {title && <Title>{title}</Title>}
      {description && <Description>{description}</Description>}
      {children}
      {footer && Footer && <Footer>{footer}</Footer>}
    </Content>,
  ];
}
