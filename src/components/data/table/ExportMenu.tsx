'use client';
import type { ReactElement } from 'react';
import { piece } from '../../../provider/parts/dress';
import { useLocale } from '../../../provider/words/useLocale';
import { dataTableWords } from '../../../provider/words/componentWords';
import { useWords } from '../../../provider/words/useWords';
import { Dropdown, DropdownContent, DropdownTrigger } from '../../actions/Dropdown';
import { DropdownItem } from '../../actions/DropdownItems';
import { Download } from '../../shared/glyphs';
import type { DataTableColumn, DataTableOptions } from './dataTableTypes';
import { toCsv } from './model/csv';
import { toolButton } from './toolButton';
import type { AllMatching } from './useAllMatching';
import type { RowSelection } from './useRowSelection';

/** Some browsers read a download's address long after the click. */
const KEPT_MS = 60_000;

function save(text: string, fileName: string): void {
  const href = URL.createObjectURL(new Blob([text], { type: 'text/csv;charset=utf-8' }));
  Object.assign(document.createElement('a'), { href, download: fileName }).click();
  setTimeout(() => URL.revokeObjectURL(href), KEPT_MS);
}

interface ExportMenuProps<Row> {
  options: DataTableOptions<Row>;
  /** In the order in which they show. */
  visible: DataTableColumn<Row>[];
  allMatching: AllMatching<Row>;
  selection: RowSelection<Row> | undefined;
}

export const ExportMenu = piece(function ExportMenu<Row>({
  options,
  visible,
  allMatching,
  selection,
}: ExportMenuProps<Row>): ReactElement {
  const { exportable, caption, size } = options;
  const words = useWords(dataTableWords);
  const locale = useLocale();
  const { fileName = `${(typeof caption === 'string' && caption) || 'rows'}.csv`, ...csv } =
    typeof exportable === 'object' ? exportable : {};
  const write = (rows: readonly Row[]): void =>
    save(toCsv(rows, visible, { ...csv, locale: csv.locale ?? locale }), fileName);

  return (
    <Dropdown data-rw="">
      <DropdownTrigger data-rw="" data-slot="data-table-tool" {...toolButton(words.exportRows, <Download />, size)} />
      <DropdownContent data-rw="" data-slot="data-table-menu" align="end">
        <DropdownItem onClick={() => allMatching.take(write)}>
          {allMatching.isPageOnly ? words.exportPage : words.exportMatching}
        </DropdownItem>
        {selection && (
          <DropdownItem disabled={!selection.rows.length} onClick={() => write(selection.inShownOrder())}>
            {words.exportSelected}
          </DropdownItem>
        )}
      </DropdownContent>
    </Dropdown>
  );
});
