'use client';
import { memo, useState, type ReactElement } from 'react';
import { chartWords } from '../../provider/words/componentWords';
import { useLocale } from '../../provider/words/useLocale';
import { useWords } from '../../provider/words/useWords';
import { withShown } from '../../provider/words/withShown';
import { piece } from '../../provider/parts/dress';
import type { ChartData } from '../useChartData';
import { PAGE } from './useListedData';

/** A chart's values for screen readers, a page at a time. */
export const ValuesTable = /* @__PURE__ */ memo(
  piece(function ValuesTable({ label, data }: { label: string; data: ChartData }): ReactElement {
    const { rows, categories, series, show } = data;
    const words = useWords(chartWords);
    const locale = useLocale();
    const [asked, setPage] = useState(0);
    const pages = Math.ceil(rows.length / PAGE);
    const page = Math.min(asked, pages - 1);
    const points = rows.slice(page * PAGE, (page + 1) * PAGE).map((_, at) => page * PAGE + at);

    // No tab stop, since it cannot be seen. A screen reader's own cursor finds it.
    const turn = (name: string, to: number): ReactElement => (
      <button
        type="button"
        tabIndex={-1}
        aria-disabled={to < 0 || to >= pages}
        onClick={() => setPage(Math.max(0, to))}
      >
        {name}
      </button>
    );

    return (
      // A table ignores the size that hides it, so that is on an element around it.
      <div data-rw="" data-slot="chart-values" className="sr-only select-none">
        {pages > 1 && (
          <>
            {turn(words.previousPage, page - 1)}
            <span aria-live="polite">{words.pageOf(...withShown(locale, page + 1, pages))}</span>
            {turn(words.nextPage, page + 1)}
          </>
        )}
        <table aria-label={label}>
          <thead>
            <tr>
              <td />
              {series.map((each, index) => (
                <th key={index} scope="col">
                  {each.label}
                </th>
              ))}
            </tr>
          </thead>
          <tbody>
            {points.map((point) => (
              <tr key={point % PAGE}>
                <th scope="row" suppressHydrationWarning>
                  {categories.long(point)}
                </th>
                {series.map(({ values }, index) => (
                  <td key={index} suppressHydrationWarning>
                    {values[point] === null ? words.noValue : show(values[point]!)}
                  </td>
                ))}
              </tr>
            ))}
          </tbody>
        </table>
      </div>
    );
  }),
);
