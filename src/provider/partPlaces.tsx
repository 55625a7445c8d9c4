'use client';
// Development only: names a part that stands in the wrong place, where Base UI would name parts of its own.
import { Component, createContext, useContext, type ReactNode } from 'react';

const DIALOGS = ['Dialog', 'AlertDialog', 'Drawer'];

/** Parts, after their family's name, and the components that they need one of around them. */
const NEEDS: [family: string, parts: string, around: string[]][] = [
  ['Dropdown', 'Trigger', ['Dropdown']],
  ['Dropdown', 'Content', ['Dropdown', 'ContextMenu']],
  ['Dropdown', 'Item CheckboxItem RadioGroup Submenu', ['DropdownContent']],
  ['Dropdown', 'RadioItem', ['DropdownRadioGroup']],
  ['Dropdown', 'SubmenuTrigger', ['DropdownSubmenu']],
  ['Dialog', 'Trigger Content Title Description Close', DIALOGS],
  ['Drawer', 'Trigger Title Description Close', ['Drawer', 'Dialog', 'AlertDialog']],
  ['Drawer', 'Content', ['Drawer']],
  ['Popover', 'Trigger Content Title Description Close', ['Popover']],
  ['Tabs', 'List Panel', ['Tabs']],
  ['Tabs', 'Trigger', ['TabsList']],
  ['Accordion', 'Item', ['Accordion']],
  ['Accordion', 'Trigger Panel', ['AccordionItem']],
];

const neededBy = (name: string): string[] | undefined =>
  NEEDS.find(([family, parts]) => parts.split(' ').some((part) => family + part === name))?.[2];

const isHolder = (name: string): boolean =>
  name.endsWith('Content') || NEEDS.some(([, , around]) => around.includes(name));

/** The holders around a component, the nearest first. */
const Around = /* @__PURE__ */ createContext('');

function problemOf(name: string, around: string[]): string | undefined {
  const needed = neededBy(name);
  if (needed && !needed.some((holder) => around.includes(holder))) {
    const hint = needed[0] === 'DropdownContent' ? ', or in a <Dropdown> that has a label, an icon or options' : '';
    return `<${name}> belongs in ${needed.map((holder) => `<${holder}>`).join(' or ')}${hint}.`;
  }
  if (!name.endsWith('Content') || !around[0]?.endsWith('Content')) return undefined;
  return (
    `<${name}> stands directly in another panel. A <${needed![0]}> with a title, trigger or label makes its own: ` +
    `leave out either those props or <${name}>${name === 'DropdownContent' ? ', or put it in a <DropdownSubmenu>' : ''}.`
  );
}

const reported = new Set<string>();

/** Gives a crash below it our explanation. */
const Explain = /* @__PURE__ */ (() =>
  class extends Component<{ message: string; children: ReactNode }, { cause?: unknown }> {
    override state: { cause?: unknown } = {};
    static getDerivedStateFromError = (cause: unknown): object => ({ cause });
    override render(): ReactNode {
      if ('cause' in this.state) throw new Error(this.props.message, this.state);
      return this.props.children;
    }
  })();

function Placed({ name, children }: { name: string; children: ReactNode }): ReactNode {
  const around = useContext(Around);
  const problem = problemOf(name, around.split(' '));
  const content = isHolder(name) ? <Around.Provider value={`${name} ${around}`}>{children}</Around.Provider> : children;
  if (!problem) return content;
  const message = `Rolewind: ${problem}`;
  if (!reported.has(message)) console.error(message);
  reported.add(message);
  return <Explain message={message}>{content}</Explain>;
}

export const checkPlace = (name: string, node: ReactNode): ReactNode =>
  neededBy(name) || isHolder(name) ? <Placed name={name}>{node}</Placed> : node;
