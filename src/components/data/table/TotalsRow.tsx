'use client';
import type { ReactElement } from 'react';
import { piece } from '../../../provider/parts/dress';
import { dataTableWords } from '../../../provider/words/componentWords';
import { useWords } from '../../../provider/words/useWords';
import { CardLabel } from './CardLabel';
import type { PlacedColumn } from './columnLayout';
import { nameOf } from './model/fields';
import { TableCell, TableFooter } from './TableParts';
import { hasTotal, Total } from './Total';
import type { ColumnTotals } from './model/results';

interface TotalsRowProps {
  columns: PlacedColumn<never>[];
  totals: ColumnTotals;
  rowIndex: number;
  hasCards: boolean;
}

/** The footer, which stays in view while the rows scroll. */
export const TotalsRow = piece(function TotalsRow({
  columns,
  totals,
  rowIndex,
  hasCards,
}: TotalsRowProps): ReactElement {
  const words = useWords(dataTableWords);
  return (
    <TableFooter className="sticky bottom-0 z-10">
      <tr data-rw="" data-slot="data-table-totals" aria-rowindex={rowIndex} className="bg-inherit">
        {columns.map(({ column, key, cell, inCard }) => {
          const isTotal = hasTotal(column, totals);
          const isTitle = !isTotal && inCard === 'title';
          return (
            <TableCell
              key={key}
              aria-hidden={key === 'filler' || undefined}
              align={column?.align}
              data-card={isTotal ? 'value' : isTitle ? 'title' : 'none'}
              style={cell.style}
              className={`overflow-hidden break-words ${cell.className}`}
            >
              {isTitle && words.totalSum}
              {isTotal && hasCards && <CardLabel name={nameOf(column!)} />}
              {isTotal && <Total column={column!} totals={totals} />}
            </TableCell>
          );
        })}
      </tr>
    </TableFooter>
  );
});
