'use client';
import { Tooltip as Base } from '@base-ui/react/tooltip';
import { useId, useState, type ReactElement, type ReactNode } from 'react';
import * as paint from '../../paints/paints';
import { font, radius } from '../../paints/themeClasses';
import { component, type Themed } from '../../provider/component';
import { styleProps, type RecipeProps } from '../../provider/props';
import { recipe } from '../../styling/recipe';
import type { Parts } from '../../styling/parts';
import { piece } from '../../provider/parts/dress';
import { popupShadow } from '../shared/control';
import { Dormant } from './dormant/Dormant';
import { splitTrigger } from './dormant/hints';
import { StandIn } from './dormant/StandIn';
import { ON_HOVER, type TriggerLink } from './dormant/TriggerLink';
import { sharedChild, WiredChild } from './dormant/WiredChild';
import { fade, Floating, splitPlacement, zoom, type PlacementProps } from './floating';

const bubble = recipe({
  base: [
    'max-w-[min(18rem,var(--available-width))] origin-[var(--transform-origin)] px-2 py-1 text-xs break-words forced-colors:border',
    [fade, zoom, radius.item, font.body, popupShadow, paint.inverted],
  ],
});

export interface TooltipProps
  extends
    Omit<RecipeProps<typeof bubble, typeof Base.Popup>, 'content' | 'children'>,
    PlacementProps,
    Pick<Base.Root.Props, 'open' | 'defaultOpen' | 'onOpenChange' | 'disabled'>,
    Parts<'Tooltip'> {
  /** What it says. Touch screens never show it, so it must not be the only place that says so. */
  content: ReactNode;
  /** The one focusable element that it describes, or an overlay, whose trigger it then describes. */
  children: ReactElement;
  /** How long the pointer rests before it shows, in milliseconds. Default: 400. */
  delay?: number | undefined;
}

const isOff = ({ disabled, content }: TooltipProps): boolean => !!disabled || (!content && content !== 0);

// Base UI's own marks, by which a tooltip gives way to one on an element inside its child.
const ON = { 'data-has-tooltip': '', 'data-base-ui-tooltip-trigger': '', 'data-trigger-disabled': undefined };
const OFF = { 'data-base-ui-tooltip-trigger': undefined, 'data-trigger-disabled': '' };

const Hint = piece(function Hint({ link, ...props }: Themed<TooltipProps> & { link: TriggerLink }): ReactElement {
  const [placement, { content, children, delay = 400, open, defaultOpen = false, onOpenChange, disabled, ...rest }] =
    splitPlacement(props);
  const fallbackId = useId();
  const id = props.id ?? fallbackId;
  const [wasOpened, setOpened] = useState(defaultOpen);

  const follow: Base.Root.Props['onOpenChange'] = (isOpen, details) => {
    // It would cover the menu or popover that its button has opened.
    if (isOpen && link.element?.matches('button[aria-haspopup][aria-expanded=true]')) return details.cancel();
    onOpenChange?.(isOpen, details);
    if (!details.isCanceled) setOpened(isOpen);
  };

  return (
    <Base.Root {...{ open, defaultOpen }} disabled={isOff(props)} onOpenChange={follow}>
      <StandIn
        link={link}
        Trigger={Base.Trigger}
        delay={delay}
        aria-describedby={(open ?? wasOpened) ? id : undefined}
      />
      <Floating Portal={Base.Portal} Positioner={Base.Positioner} theme={props.theme} on="inverted" {...placement}>
        <Base.Popup data-rw="" data-slot="tooltip" role="tooltip" {...styleProps(bubble, rest)} id={id}>
          {content}
        </Base.Popup>
      </Floating>
    </Base.Root>
  );
});

/** A short hint on hover and on keyboard focus. Props of an element go to the hint, not to its child. */
export const Tooltip = component<TooltipProps>('Tooltip', (given) => {
  const [trigger, props] = splitTrigger(given);
  const child = sharedChild(props.children, trigger);
  return (
    <Dormant
      wakers={ON_HOVER}
      open={props.open}
      defaultOpen={props.defaultOpen}
      trigger={(wiring) => <WiredChild wiring={Object.assign(wiring, isOff(props) ? OFF : ON)} child={child} />}
      engine={(state, link) => <Hint {...props} {...state} link={link} />}
    />
  );
});
