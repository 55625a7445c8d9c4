'use client';
// Puts a component's `classNames` on what it renders, so that its markup need not name each part twice.
import { cloneElement, isValidElement, type ReactElement, type ReactNode } from 'react';
import { overrideClasses } from '../../styling/merge';
import type { SlotClasses } from '../../themes/Theme';
import { themedComponents } from '../useTheme';

type AnyProps = Record<string, unknown>;

/** Components that dress all that they render, so that they need only be handed the classes. */
export const selfDressing: WeakSet<object> = /* @__PURE__ */ new WeakSet();
const pieces: WeakSet<object> = /* @__PURE__ */ new WeakSet();

/** What must change in an element's props. The app's elements have no `data-rw`, so nothing changes in those. */
function changesIn(type: unknown, props: AnyProps, classNames: SlotClasses): AnyProps | undefined {
  let changes: AnyProps | undefined;
  for (const key in props) {
    const value = props[key];
    // `element` keeps the props of a swapped element one level down.
    const inner =
      key === 'props' && (value as AnyProps)?.['data-rw'] === '' && changesIn('', value as never, classNames);
    const next = inner
      ? { ...(value as AnyProps), ...inner }
      : dress(value as ReactNode, classNames, key === 'children');
    if (!Object.is(next, value)) (changes ??= {})[key] = next;
  }

  // An element with no type is for React to report.
  const { rwSlot, type: memoised } = (type ?? {}) as { rwSlot?: string; type?: object };
  const isOurs = props['data-rw'] === '';
  if (pieces.has(memoised ?? (type as object)) || (isOurs && themedComponents.has(type as object)))
    (changes ??= {}).classNames = props.classNames ?? classNames;

  const slot = (isOurs ? props['data-slot'] : rwSlot) as string | undefined;
  const classes = slot && !selfDressing.has(type as object) && classNames[slot];
  const own = (props.className ?? '') as string;
  // The children of a piece come by a second time.
  if (classes && !` ${own}`.endsWith(` ${classes}`)) (changes ??= {}).className = overrideClasses(own, classes);
  return changes;
}

/**
 * Merges each class list into the elements with `data-rw` and that `data-slot`. A piece, and a bundled component with
 * `data-rw`, is handed them all. An element in which nothing changes stays the same object.
 */
export function dress(node: ReactNode, classNames: SlotClasses | undefined, mayBeList = true): ReactNode {
  if (!classNames) return node;
  if (mayBeList && Array.isArray(node)) {
    const dressed = node.map((each: ReactNode) => dress(each, classNames));
    return dressed.some((each, index) => !Object.is(each, node[index])) ? dressed : node;
  }
  if (!isValidElement<AnyProps>(node)) return node;
  const changes = changesIn(node.type, node.props, classNames);
  if (!changes) return node;
  const copy = cloneElement(node, changes);
  if (process.env.NODE_ENV !== 'production') keepKeyCheck(node, copy);
  return copy;
}

/** React notes on an element that it needs no key where it stands, and leaves that note off a copy. */
function keepKeyCheck(original: ReactElement, copy: ReactElement): void {
  const [from, to] = [original, copy].map((each) => (each as { _store?: { validated: unknown } })._store);
  if (from && to) to.validated = from.validated;
}

/**
 * A piece is a private component that draws some of a bundled one's parts, such as a row. It gets the `classNames` of
 * whatever renders it. Their identity follows their content, so `memo(piece(Row))` still skips.
 */
/* @__NO_SIDE_EFFECTS__ */
export function piece<Render extends (props: never) => ReactNode>(render: Render): Render {
  function Piece(props: { classNames?: SlotClasses }): ReactNode {
    if (!props.classNames) return render(props as never);
    const { classNames, ...rest } = props;
    return dress(render(rest as never), classNames);
  }
  if (process.env.NODE_ENV !== 'production') Object.assign(Piece, { displayName: render.name });
  pieces.add(Piece);
  return Piece as unknown as Render;
}
