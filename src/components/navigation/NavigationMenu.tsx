'use client';
import { NavigationMenu as Base } from '@base-ui/react/navigation-menu';
import { useState, type ReactElement, type ReactNode } from 'react';
import { onSurface } from '../../paints/lookOf';
import * as paint from '../../paints/paints';
import { font, radius } from '../../paints/themeClasses';
import { component } from '../../provider/component';
import { Ground } from '../../provider/Ground';
import { styleProps, type RecipeProps } from '../../provider/props';
import { recipe, semanticRole } from '../../styling/recipe';
import type { Parts } from '../../styling/parts';
import { Button } from '../actions/Button';
import { Floating, floatingSurface, type PlacementProps } from '../overlays/floating';
import { breakAnywhere, iconSlots, type Size } from '../shared/control';
import { followPress } from '../shared/followPress';
import { ChevronDown } from '../shared/glyphs';
import { useLastingKeys } from '../shared/useLastingKeys';
import { useRingOnArrows } from '../shared/useRingOnArrows';

const root = recipe({ base: ['min-w-0', font.body] });
const popup = recipe({ base: [floatingSurface, 'relative'] });
const panelLink = recipe({
  base: [
    'flex gap-2.5 px-2.5 py-2 no-underline [&>svg]:mt-0.5',
    breakAnywhere,
    iconSlots,
    radius.item,
    paint.text,
    paint.subtleHover,
    paint.focusRing,
    '-outline-offset-2',
  ],
  variants: { current: { true: paint.subtle } },
  defaults: { role: 'neutral' },
});

export interface NavigationMenuLink {
  /** Its text. */
  label: ReactNode;
  /** Where it leads. */
  href?: string | undefined;
  /** A router's link, in place of an `a`. */
  render?: ReactElement | undefined;
  /** Marks the page that is shown. */
  current?: boolean | undefined;
  /** An icon before the text. */
  icon?: ReactNode;
  /** A quieter line below the text, for a link in a panel. */
  description?: ReactNode;
}

export interface NavigationMenuEntry extends NavigationMenuLink {
  /** Makes it a button that opens a panel of these links. */
  items?: readonly NavigationMenuLink[] | undefined;
  /** Anything else for that panel, after the links. */
  content?: ReactNode;
}

export interface NavigationMenuProps
  extends
    Omit<RecipeProps<typeof root, 'nav'>, 'children' | 'defaultValue'>,
    Pick<PlacementProps, 'container'>,
    Parts<'NavigationMenu'> {
  /** The links of the bar, and the panels of more. */
  items: readonly NavigationMenuEntry[] | null | undefined;
  /** Makes each link a router's: `(href) => <Link to={href} />`. */
  renderLink?: ((href: string) => ReactElement) | undefined;
  /** The place in `items` of a panel that starts open. */
  defaultOpen?: number | undefined;
  /** Default: `md`. */
  size?: Size | undefined;
}

/** A site's bar of links, some of which open a panel on hover or on a press. */
export const NavigationMenu = component<NavigationMenuProps>('NavigationMenu', function NavigationMenu(props) {
  const { items: given, renderLink, defaultOpen, size, container, ...rest } = props;
  const items = given ?? [];
  const keysOf = useLastingKeys<NavigationMenuLink>([...items, ...items.flatMap((entry) => entry.items ?? [])]);
  const keys = keysOf(items);
  const [firstOpen] = useState(defaultOpen === undefined ? undefined : keys[defaultOpen]);
  const { theme } = props;
  const inside = onSurface(theme);
  useRingOnArrows();
  const anchor = ({ href, render }: NavigationMenuLink): ReactElement =>
    render ?? (href === undefined ? undefined : renderLink?.(href)) ?? <a href={href} />;

  const inPanel = (link: NavigationMenuLink, key: string): ReactElement => (
    <li key={key} onPointerDownCapture={followPress}>
      <Base.Link
        data-rw=""
        data-slot="navigation-menu-link"
        closeOnClick
        active={link.current}
        render={anchor(link)}
        className={panelLink(inside, { current: !!link.current })}
      >
        {link.icon}
        <span data-rw="" data-slot="navigation-menu-text" className="flex min-w-0 flex-col font-medium">
          {link.label}
          {link.description && (
            <span
              data-rw=""
              data-slot="navigation-menu-description"
              className={`font-normal ${paint.mutedText(inside)}`}
            >
              {link.description}
            </span>
          )}
        </span>
      </Base.Link>
    </li>
  );

  function inBar(entry: NavigationMenuEntry, index: number): ReactElement {
    const { label, icon, items: links, content } = entry;
    const isCurrent = entry.current ?? links?.some(({ current }) => current);
    const current = {
      variant: 'soft',
      role: semanticRole(theme, props.role) ?? 'action',
      className: 'underline decoration-2 underline-offset-4',
    } as const;
    const looks = {
      'data-rw': '',
      'data-slot': 'navigation-menu-button',
      size,
      icon,
      variant: 'ghost' as const,
      ...(isCurrent && current),
    };
    return (
      <Base.Item key={keys[index]} value={keys[index]} onPointerDownCapture={followPress}>
        {links || content ? (
          <>
            <Base.Trigger render={<Button {...looks} endIcon={<ChevronDown />} />}>{label}</Base.Trigger>
            <Base.Content
              data-rw=""
              data-slot="navigation-menu-panel"
              className="w-80 max-w-[calc(100vw-1.25rem)] p-1 data-[ending-style]:hidden"
            >
              {links && (
                <ul data-rw="" data-slot="navigation-menu-links">
                  {keysOf(links).map((key, at) => inPanel(links[at]!, key))}
                </ul>
              )}
              {content}
            </Base.Content>
          </>
        ) : (
          <Base.Link active={entry.current} render={<Button {...looks} render={anchor(entry)} />}>
            {label}
          </Base.Link>
        )}
      </Base.Item>
    );
  }

  return (
    <Ground theme={theme}>
      <Base.Root data-rw="" data-slot="navigation-menu" {...styleProps(root, rest)} defaultValue={firstOpen}>
        <Base.List data-rw="" data-slot="navigation-menu-list" className="flex flex-wrap gap-1">
          {items.map(inBar)}
        </Base.List>
        <Floating Portal={Base.Portal} Positioner={Base.Positioner} theme={theme} align="start" container={container}>
          <Base.Popup data-rw="" data-slot="navigation-menu-popup" render={<div />} className={popup(inside)}>
            <Base.Viewport />
          </Base.Popup>
        </Floating>
      </Base.Root>
    </Ground>
  );
});
