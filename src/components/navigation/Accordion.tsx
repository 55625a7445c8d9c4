'use client';
import { Accordion as Base } from '@base-ui/react/accordion';
import type { ReactNode } from 'react';
import * as paint from '../../paints/paints';
import { byDensity, font, radius } from '../../paints/themeClasses';
import { component } from '../../provider/component';
import { Ground } from '../../provider/Ground';
import { styleProps, type RecipeProps } from '../../provider/props';
import { recipe } from '../../styling/recipe';
import { breakAnywhere } from '../shared/control';
import { ChevronDown } from '../shared/glyphs';
import { part } from '../shared/part';
import { pressable } from '../shared/pressable';

const root = recipe({ base: ['min-w-0 text-sm', font.body] });
const item = recipe({ base: ['border-b', paint.divider] });
const trigger = recipe({
  base: [
    'group flex w-full cursor-pointer items-center gap-3 py-1.5 text-start font-medium underline-offset-4 hover:underline data-[disabled]:pointer-events-none data-[disabled]:opacity-50',
    [byDensity('min-h-9', 'min-h-11', 'min-h-14'), breakAnywhere, radius.small, paint.text, paint.focusRing],
  ],
});
// The margin and padding leave room for a focus ring, which the height animation would clip.
const panel = recipe({
  base: '-mx-1 h-[var(--accordion-panel-height)] overflow-hidden px-1 break-words data-[ending-style]:h-0 data-[starting-style]:h-0 motion-safe:transition-[height]',
});

const Trigger = pressable(Base.Trigger);

type HeadingLevel = 2 | 3 | 4 | 5 | 6;

export interface AccordionEntry {
  value: string;
  /** Default: the value. */
  label?: ReactNode;
  content?: ReactNode;
  disabled?: boolean | undefined;
}

export interface AccordionProps extends Omit<
  RecipeProps<typeof root, typeof Base.Root<string>>,
  'orientation' | 'loopFocus'
> {
  /** The sections. Or pass `AccordionItem` children. */
  items?: readonly AccordionEntry[] | undefined;
  /** The level of the headings of `items`. Default: 3. */
  headingLevel?: HeadingLevel | undefined;
}
export interface AccordionItemProps extends RecipeProps<typeof item, typeof Base.Item> {}
export interface AccordionPanelProps extends RecipeProps<typeof panel, typeof Base.Panel> {}
export interface AccordionTriggerProps extends RecipeProps<typeof trigger, typeof Base.Trigger> {
  /** The level of the heading around the button. Default: 3. */
  headingLevel?: HeadingLevel | undefined;
}

/** One section: an `AccordionTrigger` and an `AccordionPanel`. */
export const AccordionItem = part<AccordionItemProps>('AccordionItem', Base.Item, item, 'same');

/** The heading and button of a section. */
export const AccordionTrigger = component<AccordionTriggerProps>(
  'AccordionTrigger',
  ({ headingLevel = 3, children, ...props }) => {
    const Level = `h${headingLevel}` as const;
    return (
      <Base.Header data-slot="accordion-header" render={<Level />}>
        <Trigger data-slot="accordion-trigger" {...styleProps(trigger, props)}>
          {children}
          <ChevronDown className="ms-auto size-4 shrink-0 group-aria-expanded:rotate-180 motion-safe:transition-transform" />
        </Trigger>
      </Base.Header>
    );
  },
);

/** The content of a section. */
export const AccordionPanel = component<AccordionPanelProps>('AccordionPanel', ({ children, ...props }) => (
  <Base.Panel data-slot="accordion-panel" {...styleProps(panel, props)}>
    <div data-slot="accordion-body" className="pt-1 pb-4">
      <Ground theme={props.theme}>{children}</Ground>
    </div>
  </Base.Panel>
));

/** Sections that open one at a time, or several with `multiple`. Its value lists those that are open. */
export const Accordion = component<AccordionProps>('Accordion', ({ items, headingLevel, children, ...props }) => (
  <Ground theme={props.theme}>
    <Base.Root data-slot="accordion" {...styleProps(root, props)}>
      {items?.map(({ value, label = value, content, disabled }) => (
        <AccordionItem key={value} value={value} disabled={disabled}>
          <AccordionTrigger headingLevel={headingLevel}>{label}</AccordionTrigger>
          <AccordionPanel>{content}</AccordionPanel>
        </AccordionItem>
      ))}
      {children}
    </Base.Root>
  </Ground>
));
