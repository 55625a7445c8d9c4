'use client';
import { Accordion as Base } from '@base-ui/react/accordion';
import type { ReactNode } from 'react';
import * as paint from '../../paints/paints';
import { byDensity, font } from '../../paints/themeClasses';
import { component } from '../../provider/component';
import { Ground } from '../../provider/Ground';
import { styleProps, type RecipeProps } from '../../provider/props';
import { recipe } from '../../styling/recipe';
import type { Parts } from '../../styling/parts';
import { followPress } from '../shared/followPress';
import { ChevronDown } from '../shared/glyphs';
import { part } from '../shared/part';
import { pressable } from '../shared/pressable';
import { disclosureArrow, disclosureButton, disclosurePanel } from './disclosure';

const root = recipe({ base: ['min-w-0 text-sm', font.body] });
const item = recipe({ base: ['border-b', paint.divider] });
const trigger = recipe({
  base: [disclosureButton, 'w-full gap-3 py-1.5', byDensity('min-h-9', 'min-h-11', 'min-h-14')],
});
const panel = recipe({
  base: [disclosurePanel, 'h-[var(--accordion-panel-height)]'],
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

export interface AccordionProps
  extends Omit<RecipeProps<typeof root, typeof Base.Root<string>>, 'orientation' | 'loopFocus'>, Parts<'Accordion'> {
  /** The sections. Or pass `AccordionItem` children. */
  items?: readonly AccordionEntry[] | null | undefined;
  /** The level of the headings of `items`. Default: 3. */
  headingLevel?: HeadingLevel | undefined;
}
export interface AccordionItemProps extends RecipeProps<typeof item, typeof Base.Item>, Parts<'AccordionItem'> {}
export interface AccordionPanelProps extends RecipeProps<typeof panel, typeof Base.Panel>, Parts<'AccordionPanel'> {}
export interface AccordionTriggerProps
  extends RecipeProps<typeof trigger, typeof Base.Trigger>, Parts<'AccordionTrigger'> {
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
      <Base.Header data-rw="" data-slot="accordion-header" onPointerDownCapture={followPress} render={<Level />}>
        <Trigger data-rw="" data-slot="accordion-trigger" {...styleProps(trigger, props)}>
          {children}
          <ChevronDown className={`ms-auto ${disclosureArrow}`} />
        </Trigger>
      </Base.Header>
    );
  },
);

/** The content of a section. */
export const AccordionPanel = component<AccordionPanelProps>('AccordionPanel', ({ children, ...props }) => (
  <Base.Panel data-rw="" data-slot="accordion-panel" {...styleProps(panel, props)}>
    <div data-rw="" data-slot="accordion-body" className="pt-1 pb-4">
      <Ground theme={props.theme}>{children}</Ground>
    </div>
  </Base.Panel>
));

/** Sections that open one at a time, or several with `multiple`. Its value lists those that are open. */
export const Accordion = component<AccordionProps>('Accordion', ({ items, headingLevel, children, ...props }) => (
  <Ground theme={props.theme}>
    <Base.Root
      data-rw=""
      data-slot="accordion"
      {...styleProps(root, props)}
      value={props.value === null ? [] : props.value}
    >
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
