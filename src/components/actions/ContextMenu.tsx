'use client';
import { ContextMenu as Base } from '@base-ui/react/context-menu';
import type { KeyboardEvent, ReactNode } from 'react';
import * as paint from '../../paints/paints';
import { component } from '../../provider/component';
import { Ground } from '../../provider/Ground';
import { styleProps } from '../../provider/props';
import { recipe } from '../../styling/recipe';
import type { PlacementProps } from '../overlays/floating';
import type { ElementProps } from '../shared/part';
import { DropdownContent } from './Dropdown';
import { menuItems, type DropdownOption, type MenuOptionProps } from './menuOptions';

const area = recipe({ base: paint.focusRing });

export interface ContextMenuProps<T extends DropdownOption = DropdownOption>
  extends Omit<ElementProps<typeof area, 'div'>, 'content'>, MenuOptionProps<T>, Pick<PlacementProps, 'container'> {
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

/** An area with a menu on a right click, a long press or Shift+F10. Its children are the area. */
export const ContextMenu = component<ContextMenuProps>('ContextMenu', (props) => {
  const { options, onOptionSelect, content, container, disabled, onOpenChange, ...rest } = props;
  return (
    <Ground theme={props.theme}>
      <Base.Root disabled={disabled} onOpenChange={(isOpen) => onOpenChange?.(isOpen)}>
        <Base.Trigger
          data-slot="context-menu"
          tabIndex={disabled ? undefined : 0}
          {...(styleProps(area, rest) as Base.Trigger.Props)}
          onKeyDown={(event) => {
            props.onKeyDown?.(event);
            if (!disabled && !event.defaultPrevented) openByKey(event);
          }}
        />
        <DropdownContent container={container} sideOffset={2}>
          {menuItems(props)}
          {content}
        </DropdownContent>
      </Base.Root>
    </Ground>
  );
}) as <const T extends DropdownOption>(props: ContextMenuProps<T>) => ReactNode;
