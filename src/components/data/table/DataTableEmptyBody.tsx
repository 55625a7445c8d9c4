'use client';
import type { ReactElement } from 'react';
import * as paint from '../../../paints/paints';
import { piece } from '../../../provider/parts/dress';
import { usePaintTheme } from '../../../provider/useTheme';
import { useWords } from '../../../provider/words/useWords';
import { Skeleton } from '../../display/Skeleton';
import type { PlacedColumn } from './columnLayout';
import type { DataTableOptions } from './dataTableTypes';
import { isNarrowed } from './model/query';
import { TableCell } from './TableParts';
import type { DataTableState } from './useDataTableState';

interface DataTableEmptyBodyProps<Row> {
  options: DataTableOptions<Row>;
  state: DataTableState;
  columns: PlacedColumn<Row>[];
}

/** What a table with no rows shows: placeholders while it loads, and otherwise a message. */
export const DataTableEmptyBody = piece(function DataTableEmptyBody<Row>({
  options,
  state,
  columns,
}: DataTableEmptyBodyProps<Row>): ReactElement {
  const { loading, emptyText } = options;
  const { pageSize = 5 } = state;
  const theme = usePaintTheme();
  const words = useWords();

  if (loading) {
    const cells = columns.map(({ key, column, control }) => (
      <TableCell
        key={key}
        data-card={column ? 'details' : 'none'}
        className={column || control ? undefined : 'p-0 last:pe-0'}
      >
        {column && <Skeleton data-rw="" className="my-0.5" />}
      </TableCell>
    ));
    return (
      <tbody>
        {Array.from({ length: Math.min(pageSize, 10) }, (_, index) => (
          <tr key={index}>{cells}</tr>
        ))}
      </tbody>
    );
  }

  return (
    <tbody>
      <tr aria-rowindex={2}>
        <TableCell data-card="details" colSpan={columns.length} className="p-0 first:ps-0 last:pe-0">
          {/* As wide as the frame, not as the columns, so that a phone shows it. */}
          <div
            data-rw=""
            data-slot="data-table-empty"
            className={`sticky start-0 max-w-[100cqw] px-4 py-10 text-center ${paint.mutedText(theme)}`}
          >
            {emptyText ?? (isNarrowed(state) ? words.noResults : words.noRows)}
          </div>
        </TableCell>
      </tr>
    </tbody>
  );
});
