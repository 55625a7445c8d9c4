'use client';
import { Children, isValidElement, useContext, useId, useRef, useState, type MouseEvent, type ReactNode } from 'react';
import * as paint from '../../paints/paints';
import { byDensity, radius } from '../../paints/themeClasses';
import { component } from '../../provider/component';
import { Ground } from '../../provider/Ground';
import { styleProps } from '../../provider/props';
import { recipe } from '../../styling/recipe';
import type { Parts } from '../../styling/parts';
import { LoadingButton } from '../../unstyled/LoadingButton';
import { Badge } from '../display/Badge';
import { Tooltip } from '../overlays/Tooltip';
import { breakAnywhere, hoverTransition, iconSlots } from '../shared/control';
import { ChevronDown } from '../shared/glyphs';
import type { ElementProps } from '../shared/part';
import { useBothRefs } from '../shared/refs';
import { useBrowserLayoutEffect } from '../shared/useBrowserLayoutEffect';
import { useLatest } from '../shared/useLatest';
import { SidebarContext } from './sidebarState';
import { useIsCurrent } from './useIsCurrent';

const item = recipe({
  base: [
    'rw-button relative flex w-full cursor-pointer items-center gap-2.5 py-1 text-start font-medium no-underline',
    [
      byDensity('min-h-8', 'min-h-9', 'min-h-10'),
      breakAnywhere,
      iconSlots,
      hoverTransition,
      radius.item,
      paint.focusRing,
    ],
  ],
  variants: {
    current: { true: ['rw-current', paint.current], false: (theme) => paint.ghost(theme, 'neutral') },
    collapsed: { true: 'justify-center', false: 'px-2.5' },
  },
  defaults: { role: 'action' },
});
const nestedList = recipe({ base: ['ms-4 mt-0.5 flex flex-col gap-0.5 border-s ps-1.5', paint.divider] });

export interface SidebarItemProps
  extends Omit<ElementProps<typeof item, 'a'>, 'current' | 'collapsed'>, Parts<'SidebarItem'> {
  /** The text. With it, the children are nested items; without it, they are the text. */
  label?: ReactNode;
  /** All that shows of it in a collapsed sidebar. Without one, the text's first letter does. */
  icon?: ReactNode;
  /** A count or a short word at its end. */
  badge?: ReactNode;
  /** Marks the page that is shown. A router's link that sets `aria-current` needs none. */
  current?: boolean | undefined;
  /** Starts with its nested items shown. They also show when one of them becomes the current page. */
  defaultOpen?: boolean | undefined;
  /** Dims it, and blocks every way to press it. */
  disabled?: boolean | undefined;
}

const holdsCurrent = (children: ReactNode): boolean =>
  Children.toArray(children).some(
    (child) => isValidElement<SidebarItemProps>(child) && (child.props.current || holdsCurrent(child.props.children)),
  );

/** A link of a `Sidebar`, a button without `href` or `render`, or a parent that shows and hides its nested items. */
export const SidebarItem = component<SidebarItemProps>('SidebarItem', function SidebarItem(props) {
  const { label, icon, badge, current, defaultOpen, children, render, href, ref, ...rest } = props;
  const { theme } = props;
  const outer = useContext(SidebarContext);
  const { isCollapsed: collapsed = false } = outer;
  const id = useId();
  const element = useRef<HTMLAnchorElement>(null);
  const text = label ?? children;
  const nested = label !== undefined && Children.toArray(children).length > 0 && children;
  const isLink = href !== undefined || !!render;
  const [isOpen, setOpen] = useState(() => defaultOpen ?? (!!current || holdsCurrent(nested)));
  const isCurrent = useIsCurrent(element, current, !!render);

  function reveal(): void {
    setOpen(true);
    outer.reveal?.();
  }
  const latestReveal = useLatest(reveal);
  useBrowserLayoutEffect(() => void (isCurrent && latestReveal.current()), [isCurrent, latestReveal]);

  function onClick(event: MouseEvent<HTMLAnchorElement>): void {
    props.onClick?.(event);
    if (!nested || isLink) outer.onNavigate?.(event.currentTarget);
    if (!nested) return;
    // Nested items have no room among the icons.
    if (collapsed && !isLink) outer.expand?.();
    setOpen(isLink || collapsed || !isOpen);
  }

  const showsNested = !!nested && isOpen && !collapsed;
  const hasBadge = !!badge || badge === 0;
  const content = (
    <>
      {icon ?? (collapsed && typeof text === 'string' && <span aria-hidden>{[...text][0]}</span>)}
      <span data-rw="" data-slot="sidebar-item-label" className={collapsed ? 'sr-only' : 'min-w-0 flex-1'}>
        {text}
      </span>
      {hasBadge && ' '}
      {hasBadge && (
        <Badge data-rw="" data-slot="badge" size="sm" className={collapsed ? 'sr-only' : undefined}>
          {badge}
        </Badge>
      )}
      {hasBadge && collapsed && (
        <span
          data-rw=""
          data-slot="sidebar-item-dot"
          className="absolute end-1.5 top-1.5 rounded-full border-[length:3px] border-current"
        />
      )}
      {nested && !collapsed && <ChevronDown className={isOpen ? 'rotate-180' : undefined} />}
    </>
  );
  const dom = {
    'data-rw': '',
    'data-slot': 'sidebar-item',
    ...(current && { 'aria-current': 'page' }),
    ...(nested && { 'aria-expanded': showsNested, 'aria-controls': id }),
    // A parent stands in for a current page that is out of sight.
    ...styleProps(item, { ...rest, current: isCurrent || (!showsNested && holdsCurrent(nested)), collapsed }),
    ...(href !== undefined && { href }),
    ref: useBothRefs(ref, element),
    onClick,
    children: content,
  };

  return (
    <li>
      <Ground theme={theme}>
        <Tooltip data-rw="" content={text} side="inline-end" delay={0} disabled={!collapsed}>
          <LoadingButton {...(dom as object)} render={render ?? (isLink ? <a /> : undefined)} />
        </Tooltip>
        {nested && (
          <ul data-rw="" data-slot="sidebar-list" id={id} hidden={!showsNested} className={nestedList(theme)}>
            <SidebarContext.Provider value={{ ...outer, reveal }}>{nested}</SidebarContext.Provider>
          </ul>
        )}
      </Ground>
    </li>
  );
});
