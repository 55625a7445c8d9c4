'use client';
// A family is a component that an app may compose, its head, with the members that go inside it. The head's
// `classNames` reach its members through a context of their own, which the next head inside it starts afresh.
import { createContext, type Context, type ReactNode } from 'react';
import type { SlotClasses } from '../../themes/Theme';

export type Family = Context<SlotClasses | undefined>;

type Names = [heads: RegExp, members?: RegExp];

const OVERLAYS: Names[] = [
  [/^(Dialog|AlertDialog|Drawer)$/, /^(Dialog|Drawer)./],
  [/^Popover$/, /^Popover./],
  [/^(Dropdown|ContextMenu)$/, /^Dropdown./],
];

const IN_PAGE: Names[] = [
  [/^Card$/, /^Card./],
  [/^Tabs$/, /^Tabs./],
  [/^Accordion$/, /^Accordion./],
  [/^Breadcrumbs$/, /^Breadcrumbs./],
  [/^Sidebar$/, /^Sidebar./],
  [/^Toolbar$/, /^Toolbar./],
  [/^(Data)?Table$/, /^Table./],
  [/^AvatarGroup$/, /^Avatar$/],
  [/^CheckboxGroup$/, /^Checkbox$/],
  [/^RadioGroup$/, /^Radio$/],
  [/^ToggleGroup$/, /^Toggle$/],
  // react-day-picker renders its pieces, so nothing can hand them their classes.
  [/^Calendar$/],
];

const contexts = /* @__PURE__ */ new Map<Names, Family>();

const contextOf = (names: Names): Family =>
  contexts.get(names) ?? contexts.set(names, createContext<SlotClasses | undefined>(undefined)).get(names)!;

function familyBy(place: 0 | 1, name: string): Family | undefined {
  const found = [...OVERLAYS, ...IN_PAGE].find((names) => names[place]?.test(name));
  return found && contextOf(found);
}

export const familyHeadedBy = (name: string): Family | undefined => familyBy(0, name);

export const familyAround = (name: string): Family | undefined => familyBy(1, name);

/** For an overlay's content, which is no part of the card or the group that its trigger stands in. */
export const apartFromPage = (content: ReactNode): ReactNode =>
  IN_PAGE.map(contextOf).reduce((inner, { Provider }) => <Provider value={undefined}>{inner}</Provider>, content);
