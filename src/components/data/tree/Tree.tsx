'use client';
import { useRef, type MouseEvent, type ReactElement } from 'react';
import { onTint } from '../../../paints/lookOf';
import * as paint from '../../../paints/paints';
import { byDensity, font, radius } from '../../../paints/themeClasses';
import { component } from '../../../provider/component';
import { Ground } from '../../../provider/Ground';
import { treeWords } from '../../../provider/words/componentWords';
import { styleProps } from '../../../provider/props';
import { useWords } from '../../../provider/words/useWords';
import { recipe, semanticRole } from '../../../styling/recipe';
import type { Parts } from '../../../styling/parts';
import { Text } from '../../display/Text';
import { HiddenValues, type FormNameProps } from '../../forms/field/HiddenValues';
import { useFormValue } from '../../forms/field/useFormValue';
import { breakAnywhere, iconSlots } from '../../shared/control';
import { followPress } from '../../shared/followPress';
import { Arc, ChevronDown, ChevronForward } from '../../shared/glyphs';
import { slot, type ElementProps } from '../../shared/part';
import { toggled } from '../../shared/toggled';
import { uniqueKeys } from '../../shared/uniqueKeys';
import { useRestyleKey } from '../../shared/useRestyleKey';
import { useRingOnArrows } from '../../shared/useRingOnArrows';
import { useValue, type ValueProps } from '../../shared/useValue';
import { isOnControl } from '../isOnControl';
import type { TreeItem, TreeRow } from './treeRows';
import { useTabStop } from './useTabStop';
import { useTreeKeys, type TreeActions } from './useTreeKeys';
import { useTreeRows, type LoadChildren } from './useTreeRows';

export type { TreeItem };

const tree = recipe({ base: ['flex min-w-0 flex-col gap-px text-sm', font.body] });
const line = recipe({
  base: [
    'flex shrink-0 cursor-pointer items-center gap-1.5 py-0.5 pe-2 select-none aria-disabled:opacity-50',
    [
      byDensity('min-h-7', 'min-h-8', 'min-h-10'),
      breakAnywhere,
      iconSlots,
      radius.item,
      paint.focusRing,
      '-outline-offset-2',
    ],
  ],
  variants: { selected: { true: ['rw-current', paint.wash], false: paint.subtleHover } },
});

export interface TreeProps
  extends
    Omit<ElementProps<typeof tree, 'div'>, 'children' | 'defaultValue'>,
    ValueProps<string[]>,
    FormNameProps,
    Parts<'Tree'> {
  /** The items at the top, each with its `children`. */
  items: readonly TreeItem[] | null | undefined;
  /** Lets several be selected: with Ctrl, ⌘ or Shift, with Space, or by touch. */
  multiple?: boolean | undefined;
  /** Controls the values of the items that are open. */
  expanded?: string[] | null | undefined;
  /** The items that start open. */
  defaultExpanded?: string[] | undefined;
  /** Called when the user opens or closes an item. */
  onExpandedChange?: ((values: string[]) => void) | undefined;
  /** Fetches the children of an item with `hasChildren`. */
  loadChildren?: LoadChildren | undefined;
}

const NONE: never[] = [];

/** Nested items that open and close. Its value lists those that are selected, and a form gets those that it has. */
export const Tree = component<TreeProps>('Tree', function Tree(props) {
  const {
    items,
    multiple = false,
    expanded: givenExpanded,
    defaultExpanded,
    onExpandedChange,
    loadChildren,
    ...others
  } = props;
  const { value: _, defaultValue, onValueChange, name, form, ...rest } = others;
  const { theme } = props;
  const words = useWords(treeWords);
  const anchor = useRef<HTMLInputElement>(null);
  const [given, change] = useFormValue<string[]>(props, NONE, anchor);
  const value = given ?? NONE;
  const [expanded, setExpanded] = useValue<string[]>(
    {
      value: givenExpanded === null ? NONE : givenExpanded,
      defaultValue: defaultExpanded,
      onValueChange: onExpandedChange,
    },
    NONE,
  );
  const { rows, mayHave } = useTreeRows(items ?? NONE, expanded, loadChildren);
  const rangeStart = useRef<string>(undefined);
  const selected = new Set(value);
  const tabStop = useTabStop(rows, selected);
  const keys = uniqueKeys(rows.map(({ item }) => item.value));
  const restyleKey = useRestyleKey();
  useRingOnArrows();

  const indexOf = (wanted: string | undefined): number => rows.findIndex(({ item }) => item.value === wanted);
  const valuesOf = (some: TreeRow[]): string[] => some.flatMap(({ item }) => (item.disabled ? [] : item.value));

  const actions: TreeActions = {
    select(row, how) {
      const own = row.item.value;
      if (how === 'range') {
        const ends = [indexOf((rangeStart.current ??= tabStop.focused ?? own)), indexOf(own)].filter((at) => at >= 0);
        return change(valuesOf(rows.slice(Math.min(...ends), Math.max(...ends) + 1)));
      }
      if (row.item.disabled) return;
      rangeStart.current = own;
      if (how === 'toggle') change(toggled(value, [own], !selected.has(own)));
      else if (value.length !== 1 || value[0] !== own) change([own]);
    },
    selectAll() {
      const all = valuesOf(rows);
      change(all.every((each) => selected.has(each)) ? [] : toggled(value, all, true));
    },
    setOpen(some, isOpen) {
      const values = some.map(({ item }) => item.value);
      setExpanded(toggled(expanded, values, isOpen));
    },
    activate(row) {
      actions.select(row, 'only');
      if (row.isBranch) actions.setOpen([row], !row.isOpen);
    },
  };
  const onKeyDown = useTreeKeys(rows, multiple, actions);

  function onClick(event: MouseEvent, row: TreeRow): void {
    const { target, shiftKey, ctrlKey, metaKey, nativeEvent } = event;
    // A link or a checkbox in the label stands for the item, but a button has a job of its own.
    if (isOnControl(event) && !(target as Element).closest('a, label, [type=checkbox]')) return;
    const isAdding = ctrlKey || metaKey || (nativeEvent as PointerEvent).pointerType === 'touch';
    if (row.isBranch && (target as Element).closest('[data-slot=tree-arrow]')) actions.setOpen([row], !row.isOpen);
    else if (multiple && (shiftKey || isAdding)) actions.select(row, shiftKey ? 'range' : 'toggle');
    else actions.activate(row);
  }

  const role = semanticRole(theme, props.role) ?? 'action';
  function show(row: TreeRow, index: number): ReactElement {
    const { item, level, isBranch, isOpen, status } = row;
    const isSelected = selected.has(item.value);
    return (
      <div
        key={`${restyleKey} ${keys[index]}`}
        data-rw=""
        data-slot="tree-item"
        role="treeitem"
        ref={index === tabStop.index ? tabStop.element : undefined}
        tabIndex={index === tabStop.index ? 0 : -1}
        aria-level={level}
        aria-posinset={row.position}
        aria-setsize={row.siblings}
        aria-expanded={isBranch ? isOpen : undefined}
        aria-selected={isSelected}
        aria-disabled={item.disabled}
        aria-busy={status === 'loading' || undefined}
        className={line(isSelected ? onTint(theme, role) : theme, { role, selected: isSelected })}
        // Deep items stop moving in, and keep room for their text.
        style={{ paddingInlineStart: `min(${(level - 1) * 1.25 + 0.25}rem, 60%)` }}
        onFocus={(event) => tabStop.onFocus(event, row)}
        onBlur={tabStop.onBlur}
        onPointerDownCapture={followPress}
        onKeyDown={(event) => onKeyDown(event, index)}
        onClick={(event) => onClick(event, row)}
      >
        <Ground theme={theme} on={isSelected ? role : undefined}>
          <span data-rw="" data-slot="tree-arrow" className="flex size-6 shrink-0 items-center justify-center">
            {status === 'loading' ? (
              <Arc className="animate-spin motion-reduce:animate-pulse" />
            ) : (
              isBranch && (isOpen ? <ChevronDown /> : <ChevronForward />)
            )}
          </span>
          {item.icon}
          <span data-rw="" data-slot="tree-label" className="min-w-0">
            {item.label ?? item.value}
          </span>
          {status === 'failed' && (
            <Text data-rw="" data-slot="tree-error" as="span" role="danger" size="xs">
              <span role="alert">{words.childrenFailed}</span>
            </Text>
          )}
        </Ground>
      </div>
    );
  }

  return (
    <>
      {slot('tree', 'div', {
        role: 'tree',
        'data-rw-name': name,
        'aria-multiselectable': multiple || undefined,
        ...styleProps(tree, rest),
        children: rows.map(show),
      })}
      <HiddenValues {...{ name, form, anchor }} values={value.filter(mayHave)} disabled={false} />
    </>
  );
});
