'use client';
import { Menu } from '@base-ui/react/menu';
import { useContext, type ReactElement, type ReactNode } from 'react';
import * as paint from '../../paints/paints';
import { component } from '../../provider/component';
import { Ground } from '../../provider/Ground';
import { styleProps, type CommonProps, type RecipeProps } from '../../provider/props';
import { recipe } from '../../styling/recipe';
import type { Parts } from '../../styling/parts';
import type { AnyTheme } from '../../themes/Theme';
import { Check, ChevronForward, Dot } from '../shared/glyphs';
import { listHeading, listItem } from '../overlays/listItem';
import { part, slot } from '../shared/part';
import { pressable } from '../shared/pressable';
import { InMenuGroup } from './menuGroup';

const group = recipe({});
const separator = recipe({ base: ['-mx-1 my-1 border-t', paint.divider] });

const CheckboxItem = pressable(Menu.CheckboxItem, false);
const RadioItem = pressable(Menu.RadioItem, false);
const SubmenuTrigger = pressable(Menu.SubmenuTrigger, false);

// Always there, so that the menu keeps its width as items are checked.
const INDICATOR = {
  'data-rw': '',
  'data-slot': 'dropdown-indicator',
  keepMounted: true,
  className: 'ms-auto ps-4 data-[unchecked]:invisible',
};

export interface DropdownItemProps extends RecipeProps<typeof listItem, typeof Menu.Item>, Parts<'DropdownItem'> {}
export interface DropdownCheckboxItemProps
  extends RecipeProps<typeof listItem, typeof Menu.CheckboxItem>, Parts<'DropdownCheckboxItem'> {}
export interface DropdownRadioItemProps
  extends RecipeProps<typeof listItem, typeof Menu.RadioItem>, Parts<'DropdownRadioItem'> {}
export interface DropdownRadioGroupProps
  extends RecipeProps<typeof group, typeof Menu.RadioGroup>, Parts<'DropdownRadioGroup'> {}
export interface DropdownGroupProps extends RecipeProps<typeof group, typeof Menu.Group>, Parts<'DropdownGroup'> {}
export interface DropdownLabelProps
  extends RecipeProps<typeof listHeading, typeof Menu.GroupLabel>, Parts<'DropdownLabel'> {}
export interface DropdownSeparatorProps
  extends RecipeProps<typeof separator, typeof Menu.Separator>, Parts<'DropdownSeparator'> {}
export interface DropdownSubmenuTriggerProps
  extends RecipeProps<typeof listItem, typeof Menu.SubmenuTrigger>, Parts<'DropdownSubmenuTrigger'> {}
export interface DropdownSubmenuProps extends Omit<Menu.SubmenuRoot.Props, 'children'>, Pick<CommonProps, 'theme'> {
  /** A `DropdownSubmenuTrigger` and a `DropdownContent`. */
  children?: ReactNode;
}

const grouped = (theme: AnyTheme, element: ReactElement): ReactElement => (
  <Ground theme={theme}>
    <InMenuGroup.Provider value>{element}</InMenuGroup.Provider>
  </Ground>
);

/** An action. For a link, pass `render={<a href="…" />}`. */
export const DropdownItem = part<DropdownItemProps>('DropdownItem', pressable(Menu.Item, false), listItem);

/** An item that is on or off. */
export const DropdownCheckboxItem = component<DropdownCheckboxItemProps>(
  'DropdownCheckboxItem',
  ({ children, ...props }) => (
    <CheckboxItem data-rw="" data-slot="dropdown-checkbox-item" {...styleProps(listItem, props)}>
      {children}
      <Menu.CheckboxItemIndicator {...INDICATOR}>
        <Check />
      </Menu.CheckboxItemIndicator>
    </CheckboxItem>
  ),
);

/** Holds the value of its `DropdownRadioItem`s. */
export const DropdownRadioGroup = component<DropdownRadioGroupProps>('DropdownRadioGroup', (props) =>
  grouped(props.theme, <Menu.RadioGroup data-rw="" data-slot="dropdown-radio-group" {...styleProps(group, props)} />),
);

/** One choice of a `DropdownRadioGroup`. */
export const DropdownRadioItem = component<DropdownRadioItemProps>('DropdownRadioItem', ({ children, ...props }) => (
  <RadioItem data-rw="" data-slot="dropdown-radio-item" {...styleProps(listItem, props)}>
    {children}
    <Menu.RadioItemIndicator {...INDICATOR}>
      <Dot />
    </Menu.RadioItemIndicator>
  </RadioItem>
));

/** Related items, which a `DropdownLabel` inside it names. */
export const DropdownGroup = component<DropdownGroupProps>('DropdownGroup', (props) =>
  grouped(props.theme, <Menu.Group data-rw="" data-slot="dropdown-group" {...styleProps(group, props)} />),
);

/** A heading among the items. In a `DropdownGroup` or `DropdownRadioGroup`, it names that group. */
export const DropdownLabel = component<DropdownLabelProps>('DropdownLabel', function DropdownLabel(props) {
  return slot('dropdown-label', useContext(InMenuGroup) ? Menu.GroupLabel : 'div', styleProps(listHeading, props));
});

/** A line between items. */
export const DropdownSeparator = part<DropdownSeparatorProps>('DropdownSeparator', Menu.Separator, separator);

/** A menu within a menu. It renders no element. */
export const DropdownSubmenu = component<DropdownSubmenuProps>('DropdownSubmenu', ({ theme, ...rest }) => (
  <Ground theme={theme}>
    <Menu.SubmenuRoot {...rest} />
  </Ground>
));

/** The item that opens a submenu. */
export const DropdownSubmenuTrigger = component<DropdownSubmenuTriggerProps>(
  'DropdownSubmenuTrigger',
  ({ children, ...props }) => (
    <SubmenuTrigger data-rw="" data-slot="dropdown-submenu-trigger" {...styleProps(listItem, props)}>
      {children}
      <ChevronForward className="ms-auto" />
    </SubmenuTrigger>
  ),
);
