'use client';
import { Tabs as Base } from '@base-ui/react/tabs';
import { createContext, useContext, useState, type ReactNode } from 'react';
import * as paint from '../../paints/paints';
import { font, radius } from '../../paints/themeClasses';
import { component } from '../../provider/component';
import { Ground } from '../../provider/Ground';
import { styleProps, type RecipeProps } from '../../provider/props';
import { recipe, semanticRole } from '../../styling/recipe';
import type { Parts } from '../../styling/parts';
import type { Role } from '../../themes/Theme';
import { controlPadding, controlSize, iconSlots, type Size } from '../shared/control';
import { followPress } from '../shared/followPress';
import { part } from '../shared/part';
import { pressable } from '../shared/pressable';
import { useBothRefs } from '../shared/refs';
import { useRingOnArrows } from '../shared/useRingOnArrows';
import { followActiveTab } from './followActiveTab';

const root = recipe({
  base: 'flex min-w-0 flex-col gap-4 data-[orientation=vertical]:flex-row data-[orientation=vertical]:flex-wrap',
});
const list = recipe({
  base: [
    'flex shrink-0 overflow-x-auto border-b',
    'max-w-full data-[orientation=vertical]:flex-col data-[orientation=vertical]:border-e data-[orientation=vertical]:border-b-0',
    paint.divider,
  ],
});
const tab = recipe({
  base: [
    'relative flex shrink-0 cursor-pointer items-center gap-2 font-medium whitespace-nowrap select-none data-[disabled]:pointer-events-none data-[disabled]:opacity-50',
    // The ring lies inside, since the list scrolls and would clip it.
    [iconSlots, font.body, radius.small, paint.focusRing, '-outline-offset-2'],
  ],
  variants: {
    size: {
      sm: [controlSize.sm, controlPadding.sm],
      md: [controlSize.md, controlPadding.md],
      lg: [controlSize.lg, controlPadding.lg],
    },
    active: {
      true: [
        'after:absolute after:inset-0 after:border-b-2 after:border-current data-[orientation=vertical]:after:border-e-2 data-[orientation=vertical]:after:border-b-0',
        paint.text,
      ],
      false: [paint.mutedText, paint.subtleHover],
    },
  },
  defaults: { role: 'action', size: 'md' },
});
const panel = recipe({
  base: ['min-w-0 flex-1 break-words data-[orientation=vertical]:basis-[10rem]', radius.small, paint.focusRing],
});

const Tab = pressable(Base.Tab);

const TabsLook = /* @__PURE__ */ createContext<{ role?: Role | undefined; size?: Size | undefined }>({});

export interface TabItem {
  value: string;
  /** Default: the value. */
  label?: ReactNode;
  content?: ReactNode;
  disabled?: boolean | undefined;
}

export interface TabsProps extends RecipeProps<typeof root, typeof Base.Root>, Parts<'Tabs'> {
  /** The tabs and their panels. Or pass a `TabsList` and `TabsPanel`s as children. */
  items?: readonly TabItem[] | null | undefined;
  /** Keeps the hidden panels of `items` in the page, with their state. */
  keepMounted?: boolean | undefined;
  /** Default: `md`. */
  size?: Size | undefined;
}
export interface TabsListProps extends RecipeProps<typeof list, typeof Base.List>, Parts<'TabsList'> {}
export interface TabsTriggerProps
  extends Omit<RecipeProps<typeof tab, typeof Base.Tab>, 'active'>, Parts<'TabsTrigger'> {}
export interface TabsPanelProps extends RecipeProps<typeof panel, typeof Base.Panel>, Parts<'TabsPanel'> {}

/** The row of tabs, which scrolls when they do not fit. */
export const TabsList = component<TabsListProps>('TabsList', function TabsList(props) {
  useRingOnArrows();
  return (
    <Ground theme={props.theme}>
      <Base.List
        data-rw=""
        data-slot="tabs-list"
        onPointerDownCapture={followPress}
        {...styleProps(list, props)}
        ref={useBothRefs(props.ref, followActiveTab)}
      />
    </Ground>
  );
});

/** One tab. */
export const TabsTrigger = component<TabsTriggerProps>('TabsTrigger', function TabsTrigger(props) {
  const inherited = useContext(TabsLook);
  const looks = {
    ...props,
    role: semanticRole(props.theme, props.role) ?? inherited.role,
    size: props.size ?? inherited.size,
  };
  return (
    <Tab
      data-rw=""
      data-slot="tabs-trigger"
      {...styleProps(tab, props)}
      className={({ active }) => tab(props.theme, { ...looks, active })}
    />
  );
});

/** The content of the tab with the same `value`. */
export const TabsPanel = part<TabsPanelProps>('TabsPanel', Base.Panel, panel, 'same');

/** Shows one of several panels. Arrow keys move between the tabs, and Enter or Space chooses. */
export const Tabs = component<TabsProps>(
  'Tabs',
  function Tabs({ items, size, keepMounted, children, 'aria-label': label, ...props }) {
    // Base UI warns of a default that changes.
    const [first] = useState(items?.length ? { defaultValue: items.find((item) => !item.disabled)?.value } : {});
    return (
      <Ground theme={props.theme}>
        <TabsLook.Provider value={{ role: semanticRole(props.theme, props.role), size }}>
          <Base.Root data-rw="" data-slot="tabs" {...first} {...styleProps(root, props)}>
            {!!items?.length && (
              <TabsList aria-label={label}>
                {items.map((item) => (
                  <TabsTrigger key={item.value} value={item.value} disabled={item.disabled}>
                    {item.label ?? item.value}
                  </TabsTrigger>
                ))}
              </TabsList>
            )}
            {items?.map((item) => (
              <TabsPanel key={item.value} value={item.value} keepMounted={keepMounted}>
                {item.content}
              </TabsPanel>
            ))}
            {children}
          </Base.Root>
        </TabsLook.Provider>
      </Ground>
    );
  },
);
