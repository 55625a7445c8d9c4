'use client';
import { PreviewCard as Base } from '@base-ui/react/preview-card';
import type { ReactElement, ReactNode } from 'react';
import { byDensity } from '../../paints/themeClasses';
import { component } from '../../provider/component';
import { styleProps, type RecipeProps } from '../../provider/props';
import { recipe } from '../../styling/recipe';
import type { Parts } from '../../styling/parts';
import { Dormant } from './dormant/Dormant';
import { splitTrigger } from './dormant/hints';
import { StandIn } from './dormant/StandIn';
import { ON_HOVER } from './dormant/TriggerLink';
import { sharedChild, WiredChild } from './dormant/WiredChild';
import { Floating, floatingSurface, splitPlacement, type PlacementProps } from './floating';

const card = recipe({
  base: [floatingSurface, 'rw-stack flex flex-col gap-2 break-words', byDensity('p-3', 'p-4', 'p-5')],
  variants: { size: { sm: 'w-56', md: 'w-72', lg: 'w-96' } },
  defaults: { size: 'md' },
});

export interface HoverCardProps
  extends
    Omit<RecipeProps<typeof card, typeof Base.Popup>, 'content' | 'children'>,
    PlacementProps,
    Pick<Base.Root.Props, 'open' | 'defaultOpen' | 'onOpenChange'>,
    Parts<'HoverCard'> {
  /** A preview of where the link leads. Touch screens never show it, so the link's page must say the same. */
  content: ReactNode;
  /** The one link that it belongs to. */
  children: ReactElement;
  /** How long the pointer rests before it shows, in milliseconds. Default: 500. */
  delay?: number | undefined;
}

/** A card beside a link, on hover and on keyboard focus. Props of an element go to the card, not to its child. */
export const HoverCard = component<HoverCardProps>('HoverCard', (given) => {
  const [trigger, props] = splitTrigger(given);
  const [placement, { content, children, delay = 500, open, defaultOpen, onOpenChange, ...rest }] =
    splitPlacement(props);
  return (
    <Dormant
      wakers={ON_HOVER}
      open={open}
      defaultOpen={defaultOpen}
      trigger={(wiring) => <WiredChild wiring={wiring} child={sharedChild(children, trigger)} />}
      engine={(state, link) => (
        <Base.Root {...state} onOpenChange={onOpenChange}>
          <StandIn link={link} Trigger={Base.Trigger} delay={delay} />
          <Floating Portal={Base.Portal} Positioner={Base.Positioner} theme={props.theme} {...placement}>
            <Base.Popup data-rw="" data-slot="hover-card" {...styleProps(card, rest)}>
              {content}
            </Base.Popup>
          </Floating>
        </Base.Root>
      )}
    />
  );
});
