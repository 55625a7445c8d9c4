'use client';
import { useContext, useId, type ReactElement, type ReactNode } from 'react';
import * as paint from '../../paints/paints';
import { font } from '../../paints/themeClasses';
import { component } from '../../provider/component';
import { Ground } from '../../provider/Ground';
import { shellWords } from '../../provider/words/componentWords';
import { styleProps } from '../../provider/props';
import { useWords } from '../../provider/words/useWords';
import { recipe } from '../../styling/recipe';
import type { Parts } from '../../styling/parts';
import { followPress } from '../shared/followPress';
import { slot, type ElementProps } from '../shared/part';
import { useLastingKeys } from '../shared/useLastingKeys';
import { SidebarItem, type SidebarItemProps } from './SidebarItem';
import { SidebarContext } from './sidebarState';

const sidebar = recipe({ base: ['flex h-full min-h-0 min-w-0 flex-col text-sm', font.body] });
const edge = recipe({
  base: ['flex min-h-14 shrink-0 items-center gap-2 overflow-hidden font-semibold', paint.divider],
  variants: { collapsed: { true: 'justify-center', false: 'px-4' }, side: { top: 'border-b', bottom: 'border-t' } },
});
const group = recipe({ base: 'mt-3 first:mt-0' });
const groupLabel = recipe({
  base: ['px-2.5 py-1.5 text-xs font-medium break-words', paint.mutedText],
  variants: { collapsed: { true: 'sr-only' } },
});

export interface SidebarEntry extends Pick<
  SidebarItemProps,
  'icon' | 'badge' | 'href' | 'render' | 'current' | 'onClick' | 'defaultOpen' | 'disabled'
> {
  /** The item's text. */
  label: ReactNode;
  /** The items nested in it. */
  items?: readonly SidebarEntry[] | undefined;
}

export interface SidebarSection {
  /** The heading of these items. */
  group: ReactNode;
  /** The items under it. */
  items: readonly SidebarEntry[];
}

export interface SidebarProps extends ElementProps<typeof sidebar, 'nav'>, Parts<'Sidebar'> {
  /** Items, and groups of them. Or pass `SidebarItem` and `SidebarGroup` children. */
  items?: readonly (SidebarEntry | SidebarSection)[] | null | undefined;
  /** The address of the page. Of `items`, the one whose `href` is its longest prefix is the current one. */
  currentHref?: string | undefined;
  /** Makes each of `items` a router's link: `(href) => <Link to={href} />`. */
  renderLink?: ((href: string) => ReactElement) | undefined;
  /** Stays above the items, as an app's name does. */
  header?: ReactNode;
  /** Takes the header's place while only icons show. */
  collapsedHeader?: ReactNode;
  /** Stays below the items. It is left out while only icons show. */
  footer?: ReactNode;
}

export interface SidebarGroupProps extends ElementProps<typeof group, 'li'>, Parts<'SidebarGroup'> {
  /** The heading, which also names the list. */
  label?: ReactNode;
}

const LIST = 'flex flex-col gap-0.5';

type Entries = readonly (SidebarEntry | SidebarSection)[];

const allOf = (items: Entries | null | undefined): Entries =>
  (items ?? []).flatMap((item) => [item, ...allOf(item.items)]);
const hrefsOf = (entries: Entries): string[] => entries.flatMap((item) => ('href' in item && item.href) || []);

/** `/orders` is the item of `/orders/12`, and `/` only of itself. */
function bestHref(hrefs: string[], address: string): string | undefined {
  const fits = (href: string): boolean => address.startsWith(href) && /^([/?#]|$)/.test(address.slice(href.length));
  return hrefs.filter(fits).sort((a, b) => b.length - a.length)[0];
}

/** Items under a heading. */
export const SidebarGroup = component<SidebarGroupProps>(
  'SidebarGroup',
  function SidebarGroup({ label, children, ...props }) {
    const id = useId();
    const { isCollapsed } = useContext(SidebarContext);
    const content = (
      <Ground theme={props.theme}>
        {label && (
          <div
            data-rw=""
            data-slot="sidebar-group-label"
            id={id}
            className={groupLabel(props.theme, { collapsed: !!isCollapsed })}
          >
            {label}
          </div>
        )}
        <ul data-rw="" data-slot="sidebar-list" aria-labelledby={label ? id : undefined} className={LIST}>
          {children}
        </ul>
      </Ground>
    );
    return slot('sidebar-group', 'li', { ...styleProps(group, props), children: content });
  },
);

/** An app's main navigation, for the `sidebar` of an `AppShell`. */
export const Sidebar = component<SidebarProps>('Sidebar', function Sidebar(props) {
  const { items, currentHref, renderLink, header, collapsedHeader, footer, children, ...rest } = props;
  const { theme } = props;
  const words = useWords(shellWords);
  const { isCollapsed: collapsed = false, onNavigate } = useContext(SidebarContext);
  const all = allOf(items);
  const current = currentHref === undefined ? undefined : bestHref(hrefsOf(all), currentHref);
  const keysOf = useLastingKeys(all);
  const showAll = (some: Entries): ReactElement[] => keysOf(some).map((key, at) => show(some[at]!, key));

  function show(entry: SidebarEntry | SidebarSection, key: string): ReactElement {
    const nested = entry.items && showAll(entry.items);
    if ('group' in entry)
      return (
        <SidebarGroup key={key} label={entry.group}>
          {nested}
        </SidebarGroup>
      );
    const { items: _, href, ...item } = entry;
    const link = href === undefined ? {} : { href, render: renderLink?.(href), current: href === current || undefined };
    return (
      <SidebarItem key={key} {...link} {...item}>
        {nested}
      </SidebarItem>
    );
  }

  const content = (
    <Ground theme={theme}>
      {/* In a drawer, this keeps the close button off the first item. */}
      {(header || onNavigate) && (
        <div data-rw="" data-slot="sidebar-header" className={edge(theme, { collapsed, side: 'top' })}>
          {collapsed ? collapsedHeader : header}
        </div>
      )}
      <ul
        data-rw=""
        data-slot="sidebar-list"
        onPointerDownCapture={followPress}
        className={`${LIST} relative min-h-0 flex-1 overflow-x-hidden overflow-y-auto p-2`}
      >
        {items && showAll(items)}
        {children}
      </ul>
      {footer && !collapsed && (
        <div
          data-rw=""
          data-slot="sidebar-footer"
          className={edge(theme, { side: 'bottom', className: 'font-normal' })}
        >
          {footer}
        </div>
      )}
    </Ground>
  );
  return slot('sidebar', 'nav', {
    'aria-label': words.mainNavigation,
    ...styleProps(sidebar, rest),
    children: content,
  });
});
