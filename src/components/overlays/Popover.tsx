'use client';
import { Popover as Base } from '@base-ui/react/popover';
import * as paint from '../../paints/paints';
import { byDensity, font } from '../../paints/themeClasses';
import { component } from '../../provider/component';
import { Ground } from '../../provider/Ground';
import { styleProps, type RecipeProps } from '../../provider/props';
import { recipe } from '../../styling/recipe';
import type { Parts } from '../../styling/parts';
import { Floating, floatingSurface, splitPlacement, type PlacementProps } from './floating';
import { usePressedRoot } from './dormant/usePressedRoot';
import { CLOSED_DIALOG, modalDescription, overlayChildren, type OpenProps, type ShortForm } from './modal';
import { part } from '../shared/part';
import { trigger } from './trigger';
import { useFocusAtTop } from './useFocusAtTop';
import { useOwnDismissal } from './useOwnDismissal';

const content = recipe({
  base: [floatingSurface, 'rw-stack rw-fit-months flex flex-col gap-3 break-words', byDensity('p-3', 'p-4', 'p-5')],
  variants: { size: { sm: 'w-56', md: 'w-72', lg: 'w-96' } },
  defaults: { size: 'md' },
});
const heading = recipe({ base: ['font-semibold', font.heading, paint.text] });

export interface PopoverContentProps
  extends RecipeProps<typeof content, typeof Base.Popup>, PlacementProps, Parts<'PopoverContent'> {}
export interface PopoverTitleProps extends RecipeProps<typeof heading, typeof Base.Title>, Parts<'PopoverTitle'> {}
export interface PopoverDescriptionProps
  extends RecipeProps<typeof modalDescription, typeof Base.Description>, Parts<'PopoverDescription'> {}
export interface PopoverProps
  extends
    Omit<PopoverContentProps, keyof ShortForm | 'classNames'>,
    ShortForm,
    OpenProps<Base.Root.Props>,
    Parts<'Popover'> {}

/** Opens the popover. It takes the props of `Button`. */
export const PopoverTrigger = trigger('PopoverTrigger', Base.Trigger);

/** Closes the popover. It takes the props of `Button`. */
export const PopoverClose = trigger('PopoverClose', Base.Close);

/** Names the popover. */
export const PopoverTitle = part<PopoverTitleProps>('PopoverTitle', Base.Title, heading);

/** Describes the popover. */
export const PopoverDescription = part<PopoverDescriptionProps>(
  'PopoverDescription',
  Base.Description,
  modalDescription,
);

/** The popover's panel. */
export const PopoverContent = component<PopoverContentProps>(
  'PopoverContent',
  function PopoverContent({ ref, ...props }) {
    const focus = useFocusAtTop(ref);
    const [placement, rest] = splitPlacement(props);
    return (
      <Floating Portal={Base.Portal} Positioner={Base.Positioner} theme={props.theme} {...placement}>
        <Base.Popup data-rw="" data-slot="popover-content" {...focus} {...styleProps(content, rest)} />
      </Floating>
    );
  },
);

const PARTS = {
  base: { Root: Base.Root, Trigger: Base.Trigger },
  closed: CLOSED_DIALOG,
  Trigger: PopoverTrigger,
  Content: PopoverContent,
  Title: PopoverTitle,
  Description: PopoverDescription,
};

/** A panel beside its trigger, which leaves the page usable. Without `title` and `trigger`, compose it from its parts. */
export const Popover = component<PopoverProps>('Popover', function Popover(props) {
  const { theme, open, defaultOpen, onOpenChange, onOpenChangeComplete, ...rest } = props;
  const root = { open, defaultOpen, onOpenChangeComplete, onOpenChange: useOwnDismissal('popover', onOpenChange) };
  return <Ground theme={theme}>{usePressedRoot(PARTS, root, overlayChildren(PARTS, rest))}</Ground>;
});
