'use client';
import { useEffect, useId, useRef, useState, type MouseEvent, type ReactNode } from 'react';
import * as paint from '../../paints/paints';
import { byDensity, font } from '../../paints/themeClasses';
import { component } from '../../provider/component';
import { Ground } from '../../provider/Ground';
import { shellWords } from '../../provider/words/componentWords';
import { styleProps } from '../../provider/props';
import { useWords } from '../../provider/words/useWords';
import { recipe } from '../../styling/recipe';
import type { Parts } from '../../styling/parts';
import { Button } from '../actions/Button';
import { Drawer, DrawerContent, DrawerTrigger } from '../overlays/Drawer';
import { Bars, SidePanel } from '../shared/glyphs';
import { slot, type ElementProps } from '../shared/part';
import { useValue } from '../shared/useValue';
import { SidebarContext } from './sidebarState';

const shell = recipe({ base: ['relative flex min-h-dvh', font.body, paint.page] });
// CSS alone chooses between the rail and the drawer's button, so that server HTML is right at any width.
const rail = recipe({
  base: ['sticky top-0 flex h-dvh shrink-0 flex-col border-e max-md:hidden print:hidden', paint.surface],
  variants: { collapsed: { true: 'w-14', false: 'w-64' } },
});
const bar = recipe({
  base: ['rw-shell-bar z-20 flex min-h-14 flex-wrap items-center gap-2 border-b px-3 py-1.5', paint.surface],
});
const main = recipe({
  base: ['rw-shell-main min-w-0 flex-1 [outline:0]', byDensity('p-3 md:p-4', 'p-4 md:p-6', 'p-5 md:p-8')],
});

const NESTED_PANEL = ':scope > :not([data-slot=layer]) [data-open]:is([role$=dialog], [role=menu])';

export interface AppShellProps extends ElementProps<typeof shell, 'div'>, Parts<'AppShell'> {
  /** What the bar above the page holds, after the sidebar's button. */
  header?: ReactNode;
  /** A `Sidebar`. Below the `md` breakpoint it is a drawer. */
  sidebar?: ReactNode;
  /** Controls whether the sidebar shows only icons. Keep it in a cookie, so that a server renders the same. */
  collapsed?: boolean | undefined;
  /** Starts with only icons. Default: `false`. */
  defaultCollapsed?: boolean | undefined;
  /** Called when the user collapses or expands the sidebar. */
  onCollapsedChange?: ((isCollapsed: boolean) => void) | undefined;
}

/** The frame of an app: a sidebar, a header, a skip link, and its children as the page's `main`. */
export const AppShell = component<AppShellProps>('AppShell', function AppShell(props) {
  const { header, sidebar, collapsed, defaultCollapsed, onCollapsedChange, children, ...rest } = props;
  const { theme } = props;
  const words = useWords(shellWords);
  const id = useId();
  const [mainElement, railElement] = [useRef<HTMLElement>(null), useRef<HTMLDivElement>(null)];
  const [isCollapsed, setCollapsed] = useValue(
    { value: collapsed, defaultValue: defaultCollapsed, onValueChange: onCollapsedChange },
    false,
  );
  const [isDrawerOpen, setDrawerOpen] = useState(false);

  useEffect(() => {
    if (!isDrawerOpen) return;
    const closeIfRailShows = (): void => void (railElement.current?.offsetWidth && setDrawerOpen(false));
    addEventListener('resize', closeIfRailShows);
    return () => removeEventListener('resize', closeIfRailShows);
  }, [isDrawerOpen, railElement]);

  // An overlay that is rendered in the sidebar would go with the drawer, so the drawer stays under it.
  function leaveDrawer(item: HTMLElement): void {
    if (item.matches('[aria-haspopup]')) return;
    if (item.matches('[href]')) return setDrawerOpen(false);
    // What a button opens shows only after its press.
    const portal = item.closest('[data-slot=layer]')?.parentElement;
    setTimeout(() => portal?.querySelector(NESTED_PANEL) || setDrawerOpen(false));
  }

  // A change of the address would upset a hash router.
  function skip(event: MouseEvent): void {
    event.preventDefault();
    mainElement.current?.focus();
  }

  const sidebarButtons = sidebar && (
    <>
      <Drawer side="start" open={isDrawerOpen} onOpenChange={setDrawerOpen}>
        <DrawerTrigger
          data-rw=""
          data-slot="drawer-trigger"
          variant="ghost"
          icon={<Bars />}
          aria-label={words.openNavigation}
          className="md:hidden"
        />
        <DrawerContent
          data-rw=""
          size="sm"
          aria-label={words.mainNavigation}
          className="p-0 [&_[data-slot=sidebar-header]]:pe-12"
        >
          <SidebarContext.Provider value={{ onNavigate: leaveDrawer }}>{sidebar}</SidebarContext.Provider>
        </DrawerContent>
      </Drawer>
      <Button
        data-rw=""
        data-slot="app-sidebar-toggle"
        variant="ghost"
        icon={<SidePanel />}
        aria-label={isCollapsed ? words.expandSidebar : words.collapseSidebar}
        aria-controls={`${id}-sidebar`}
        className="max-md:hidden"
        onClick={() => setCollapsed(!isCollapsed)}
      />
    </>
  );

  const content = (
    <Ground theme={theme} on="page">
      <Button
        data-rw=""
        data-slot="skip-link"
        role="action"
        variant="solid"
        render={<a href={`#${id}-main`} />}
        className="fixed start-2 top-2 z-30 [&:not(:focus)]:sr-only"
        onClick={skip}
      >
        {words.skipToContent}
      </Button>
      {sidebar && (
        <div
          data-rw=""
          data-slot="app-sidebar"
          id={`${id}-sidebar`}
          ref={railElement}
          className={rail(theme, { collapsed: isCollapsed })}
        >
          <SidebarContext.Provider value={{ isCollapsed, expand: () => setCollapsed(false) }}>
            {/* One copy at a time, or a dialog in it that the app opens would show twice. */}
            {!isDrawerOpen && sidebar}
          </SidebarContext.Provider>
        </div>
      )}
      <div data-rw="" data-slot="app-column" className="flex min-w-0 flex-1 flex-col">
        {(header || sidebar) && (
          <header data-rw="" data-slot="app-header" className={bar(theme)}>
            {sidebarButtons}
            {header}
          </header>
        )}
        <main data-rw="" data-slot="app-main" id={`${id}-main`} ref={mainElement} tabIndex={-1} className={main(theme)}>
          {children}
        </main>
      </div>
    </Ground>
  );
  return slot('app-shell', 'div', { ...styleProps(shell, rest), children: content });
});
