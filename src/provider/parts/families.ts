'use client';
// A family is a component that an app may compose, its head, with the members that go inside it. The head's
// `classNames` reach its members through a context of their own, which the next head inside it starts afresh.
import { createContext, type Context } from 'react';
import type { SlotClasses } from '../../themes/Theme';

export type Family = Context<SlotClasses | undefined>;

const FAMILIES: [heads: RegExp, members?: RegExp][] = [
  [/^(Dialog|AlertDialog|Drawer)$/, /^(Dialog|Drawer)./],
  [/^Popover$/, /^Popover./],
  [/^(Dropdown|ContextMenu)$/, /^Dropdown./],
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

const contexts: Family[] = [];

function familyBy(place: 0 | 1, name: string): Family | undefined {
  const index = FAMILIES.findIndex((family) => family[place]?.test(name));
  return index < 0 ? undefined : (contexts[index] ??= createContext<SlotClasses | undefined>(undefined));
}

export const familyHeadedBy = (name: string): Family | undefined => familyBy(0, name);

export const familyAround = (name: string): Family | undefined => familyBy(1, name);
