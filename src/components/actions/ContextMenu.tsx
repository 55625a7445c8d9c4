'use client';
import { ContextMenu as Base } from '@base-ui/react/context-menu';
import { mergeProps } from '@base-ui/react/merge-props';
import { useRender } from '@base-ui/react/use-render';
import type { KeyboardEvent, ReactElement, ReactNode, Ref } from 'react';
import * as paint from '../../paints/paints';
import { component } from '../../provider/component';
import { Ground } from '../../provider/Ground';
import { styleProps } from '../../provider/props';
import { recipe } from '../../styling/recipe';
import type { Parts } from '../../styling/parts';
import { Dormant } from '../overlays/dormant/Dormant';
import { StandIn } from '../overlays/dormant/StandIn';
import type { Wakers, Wiring } from '../overlays/dormant/TriggerLink';
import type { PlacementProps } from '../overlays/floating';
import type { ElementProps } from '../shared/part';
import { DropdownContent } from './Dropdown';
import { MenuOptions, type DropdownOption, type MenuOptionProps } from './menuOptions';

const area = recipe({ base: paint.focusRing });

export interface ContextMenuProps<T extends DropdownOption = DropdownOption>
  extends
    Omit<ElementProps<typeof area, 'div'>, 'content'>,
    MenuOptionProps<T>,
    Pick<PlacementProps, 'container'>,
    Parts<'ContextMenu'> {
  /** More items, as a `Dropdown` takes them: `DropdownItem`, `DropdownSubmenu` and the rest. */
  content?: ReactNode;
  /** Leaves the browser's own menu. */
  disabled?: boolean | undefined;
  /** Called when the menu opens or closes. */
  onOpenChange?: ((isOpen: boolean) => void) | undefined;
}

/** macOS has no key for a context menu, and some browsers put theirs in a corner of the window. */
function openByKey(event: KeyboardEvent<HTMLElement>): void {
  if (event.key !== 'ContextMenu' && !(event.key === 'F10' && event.shiftKey)) return;
  event.preventDefault();
  event.stopPropagation();
  const { left, top, width, height } = (event.target as HTMLElement).getBoundingClientRect();
  const place = { clientX: left + width / 2, clientY: top + Math.min(height / 2, 24) };
  event.target.dispatchEvent(new MouseEvent('contextmenu', { bubbles: true, cancelable: true, ...place }));
}

const WAKERS: Wakers = { early: ['onContextMenuCapture', 'onTouchStartCapture'] };

// A long press would bring up iOS's own menu too.
const NO_CALLOUT = { style: { WebkitTouchCallout: 'none' } } as const;

function Area({
  wiring: { ref: linkRef, id, ...wiring },
  own: { ref, render, ...own },
}: Record<'wiring' | 'own', Wiring>): ReactElement {
  return useRender({
    render: render as useRender.RenderProp,
    ref: [linkRef, ref] as Ref<HTMLElement>[],
    props: mergeProps<'div'>(NO_CALLOUT, wiring, own),
  });
}

/** An area with a menu on a right click, a long press or Shift+F10. Its children are the area. */
export const ContextMenu = component<ContextMenuProps>('ContextMenu', (props) => {
  const { options, onOptionSelect, content, container, disabled, onOpenChange, ...rest } = props;
  const own = {
    'data-rw': '',
    'data-slot': 'context-menu',
    tabIndex: disabled ? undefined : 0,
    ...styleProps(area, rest),
    onKeyDown(event: KeyboardEvent<HTMLDivElement>): void {
      props.onKeyDown?.(event);
      if (!disabled && !event.defaultPrevented) openByKey(event);
    },
  };

  return (
    <Ground theme={props.theme}>
      <Dormant
        wakers={WAKERS}
        trigger={(wiring) => <Area wiring={wiring} own={own} />}
        engine={(_, link) => (
          <Base.Root disabled={disabled} onOpenChange={(isOpen) => onOpenChange?.(isOpen)}>
            <StandIn link={link} Trigger={Base.Trigger} />
            <DropdownContent container={container} sideOffset={2}>
              <MenuOptions options={options} onOptionSelect={onOptionSelect} />
              {content}
            </DropdownContent>
          </Base.Root>
        )}
      />
    </Ground>
  );
}) as <const T extends DropdownOption>(props: ContextMenuProps<T>) => ReactNode;
