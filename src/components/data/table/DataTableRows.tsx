'use client';
import { useCallback, useMemo, useRef, useState, type ReactElement, type ReactNode } from 'react';
import { piece } from '../../../provider/parts/dress';
import { uniqueKeys } from '../../shared/uniqueKeys';
import { useBrowserLayoutEffect } from '../../shared/useBrowserLayoutEffect';
import { useVirtualRows } from '../../shared/useVirtualRows';
import type { PlacedColumn } from './columnLayout';
import { DataTableRow } from './DataTableRow';
import { GroupRow } from './GroupRow';
import { isRow, type Line } from './model/groups';
import type { RowKey } from './model/rowKeys';
import { useReader } from './useReader';
import { useRowActions, type RowContext } from './useRowActions';

const ROW_HEIGHTS = { sm: 33, md: 41, lg: 49 };

interface DataTableRowsProps<Row> extends RowContext<Row> {
  columns: PlacedColumn<Row>[];
  /** The places in `model.lines` of the rows whose details show. */
  expandedAt: number[];
  frame: HTMLElement | null;
}

const spacer = (key: string, height: number): ReactNode =>
  height > 0 && (
    <tbody key={key} aria-hidden>
      <tr style={{ height }} />
    </tbody>
  );

/** The rows in view. It is a component of its own, so that a scroll renders nothing else. */
export const DataTableRows = piece(function DataTableRows<Row>(props: DataTableRowsProps<Row>): ReactElement {
  const { options, model, selection, columns, expandedAt, frame } = props;
  const { lines, linesBefore, identity } = model;
  const reader = useReader();
  const [focusedId, setFocusedId] = useState<RowKey>();
  // The invisible letter keeps a group apart from a row whose key is the same text.
  const idOf = useCallback((line: Line<Row>) => (isRow(line) ? identity.idOf(line) : `\0${line.id}`), [identity]);
  const kept = useMemo(
    () => (focusedId === undefined ? -1 : lines.findIndex((line) => idOf(line) === focusedId)),
    [lines, idOf, focusedId],
  );
  const keyAt = useCallback((index: number) => idOf(lines[index]!), [lines, idOf]);

  // When the rows change, those that were rendered stay so for once, wherever they went: ScrollAnchor follows them.
  const last = useRef({ lines, keys: new Set<RowKey>() });
  const carried: number[] = [];
  if (last.current.lines !== lines && frame?.scrollTop) {
    lines.forEach((line, index) => last.current.keys.has(idOf(line)) && carried.push(index));
  }
  const { rows, gapAfter, measure } = useVirtualRows({
    ...{ kept, carried, keyAt },
    count: lines.length,
    scroller: frame,
    estimate: ROW_HEIGHTS[options.size ?? 'md'],
  });
  useBrowserLayoutEffect(() => {
    last.current = { lines, keys: new Set(rows.map(({ index }) => keyAt(index))) };
  });

  const isGone = focusedId !== undefined && kept < 0;
  useBrowserLayoutEffect(() => {
    if (!isGone) return;
    setFocusedId(undefined);
    // The focused row was deleted or filtered out, and the focus would start again from the top of the page.
    const page = frame?.ownerDocument;
    if (page?.activeElement === page?.body) frame?.focus({ preventScroll: true });
  }, [isGone, frame]);

  const actions = useRowActions(props, setFocusedId);
  const keys = uniqueKeys(rows.map(({ index }) => keyAt(index)));
  const groups = rows.flatMap(({ index, gap }, at) => {
    const line = lines[index]!;
    const key = keys[at];
    const rowIndex = linesBefore + index + 2 + expandedAt.filter((at) => at < index).length;
    const place = { index, rowIndex, columns, measure };
    return [
      spacer(`before-${key}`, gap),
      !isRow(line) ? (
        <GroupRow
          key={`row-${key}`}
          group={line}
          {...place}
          {...{ options, model, selection }}
          onUse={() => setFocusedId(idOf(line))}
        />
      ) : (
        <DataTableRow
          key={`row-${key}`}
          row={line}
          {...place}
          {...{ actions, reader }}
          hasCards={options.narrow === 'cards'}
          isSelected={selection?.has(identity.keyOf(line))}
          canSelect={!!selection?.canSelect(line)}
          isExpanded={expandedAt.includes(index)}
          isClickable={!!options.onRowClick}
          rowLabel={options.rowLabel}
          renderExpanded={options.renderExpanded}
        />
      ),
    ];
  });
  return <>{[...groups, spacer('after', gapAfter)]}</>;
});
