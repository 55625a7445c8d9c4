'use client';
import { Menu } from '@base-ui/react/menu';
import type { ReactNode } from 'react';
import { component } from '../../provider/component';
import { Ground } from '../../provider/Ground';
import { styleProps, type RecipeProps } from '../../provider/props';
import { recipe } from '../../styling/recipe';
import type { Parts } from '../../styling/parts';
import type { ButtonProps } from './Button';
import { splitHint, withHint } from '../overlays/dormant/hints';
import { usePressedRoot } from '../overlays/dormant/usePressedRoot';
import { Floating, floatingSurface, splitPlacement, type PlacementProps } from '../overlays/floating';
import { followPress } from '../shared/followPress';
import { ChevronDown } from '../shared/glyphs';
import { trigger } from '../overlays/trigger';
import { useBothRefs } from '../shared/refs';
import { keepHighlight } from './keepHighlight';
import { InMenuGroup } from './menuGroup';
import { MenuOptions, type DropdownOption, type MenuOptionProps } from './menuOptions';

const content = recipe({ base: [floatingSurface, 'min-w-[min(11rem,var(--available-width))] p-1'] });

export type { DropdownOption };

export interface DropdownProps<T extends DropdownOption = DropdownOption>
  extends
    Omit<ButtonProps, 'children' | 'classNames'>,
    Pick<Menu.Root.Props, 'open' | 'defaultOpen' | 'onOpenChange' | 'onOpenChangeComplete' | 'modal'>,
    MenuOptionProps<T>,
    PlacementProps,
    Parts<'Dropdown'> {
  /** The text of the button. The other props of `Button` go to it too. */
  label?: ReactNode;
  /** More items. With no `label`, `icon` or `options`, a `DropdownTrigger` and a `DropdownContent`. */
  children?: ReactNode;
}

export interface DropdownContentProps
  extends RecipeProps<typeof content, typeof Menu.Popup>, PlacementProps, Parts<'DropdownContent'> {}

/** The button that opens the menu. It takes the props of `Button`. */
export const DropdownTrigger = trigger('DropdownTrigger', Menu.Trigger);

/** The popup of a menu or a submenu. */
export const DropdownContent = component<DropdownContentProps>('DropdownContent', function DropdownContent(props) {
  const ref = useBothRefs(props.ref, keepHighlight);
  const [placement, rest] = splitPlacement(props);
  return (
    <Floating Portal={Menu.Portal} Positioner={Menu.Positioner} theme={props.theme} align="start" {...placement}>
      <InMenuGroup.Provider value={false}>
        <Menu.Popup
          data-rw=""
          data-slot="dropdown-content"
          onPointerDownCapture={followPress}
          {...styleProps(content, rest)}
          ref={ref}
        />
      </InMenuGroup.Provider>
    </Floating>
  );
});

const PARTS = {
  base: { Root: Menu.Root, Trigger: Menu.Trigger },
  closed: { 'aria-haspopup': 'menu', 'aria-expanded': false },
  Trigger: DropdownTrigger,
  Content: DropdownContent,
};

const CHEVRON = <ChevronDown />;

/** A button that opens a menu of actions, with arrow keys and typeahead. */
export const Dropdown = component<DropdownProps>('Dropdown', function Dropdown(props) {
  const [placement, { label, options, onOptionSelect, children, theme, ...others }] = splitPlacement(props);
  const { open, defaultOpen, onOpenChange, onOpenChangeComplete, modal, ...button } = others;
  const isShortForm = label !== undefined || options !== undefined || button.icon !== undefined;
  const root = { open, defaultOpen, onOpenChange, onOpenChangeComplete, modal, disabled: button.disabled };

  const parts = isShortForm
    ? [
        <DropdownTrigger key="trigger" data-slot="dropdown" endIcon={label ? CHEVRON : undefined} {...button}>
          {label}
        </DropdownTrigger>,
        <DropdownContent key="content" {...placement}>
          <MenuOptions options={options} onOptionSelect={onOptionSelect} />
          {children}
        </DropdownContent>,
      ]
    : withHint(children, DropdownTrigger, splitHint(props)[0]);
  return <Ground theme={theme}>{usePressedRoot(PARTS, root, parts)}</Ground>;
}) as <const T extends DropdownOption>(props: DropdownProps<T>) => ReactNode;
