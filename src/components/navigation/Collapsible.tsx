'use client';
import { Collapsible as Base } from '@base-ui/react/collapsible';
import type { ReactNode } from 'react';
import { font } from '../../paints/themeClasses';
import { component } from '../../provider/component';
import { Ground } from '../../provider/Ground';
import { styleProps, type RecipeProps } from '../../provider/props';
import { recipe } from '../../styling/recipe';
import type { Parts } from '../../styling/parts';
import { ChevronDown } from '../shared/glyphs';
import { disclosureArrow, disclosureButton, disclosurePanel } from './disclosure';

const root = recipe({ base: ['min-w-0', font.body] });
const button = recipe({ base: [disclosureButton, 'min-h-8 max-w-full gap-1.5 text-sm'] });

export interface CollapsibleProps extends RecipeProps<typeof root, 'div'>, Parts<'Collapsible'> {
  /** The text of the button. */
  label: ReactNode;
  /** Controls whether the children show. */
  open?: boolean | undefined;
  /** Starts with the children shown. */
  defaultOpen?: boolean | undefined;
  /** Called when the user opens or closes it, also by finding text in it. */
  onOpenChange?: ((isOpen: boolean) => void) | undefined;
  /** Disables the button. */
  disabled?: boolean | undefined;
}

/** A button that shows and hides its children. Hidden, they stay in a form's data, and the browser's find opens them. */
export const Collapsible = component<CollapsibleProps>('Collapsible', ({ label, onOpenChange, children, ...props }) => (
  <Base.Root
    data-rw=""
    data-slot="collapsible"
    {...styleProps(root, props)}
    onOpenChange={(isOpen) => onOpenChange?.(isOpen)}
  >
    <Ground theme={props.theme}>
      <Base.Trigger data-rw="" data-slot="collapsible-trigger" className={button(props.theme, { role: props.role })}>
        {label}
        <ChevronDown className={disclosureArrow} />
      </Base.Trigger>
      <Base.Panel
        data-rw=""
        data-slot="collapsible-panel"
        hiddenUntilFound
        className={`${disclosurePanel} h-[var(--collapsible-panel-height)]`}
      >
        <div data-rw="" data-slot="collapsible-body" className="py-1">
          {children}
        </div>
      </Base.Panel>
    </Ground>
  </Base.Root>
));
