import { ClientSideRowModelModule, QuickFilterModule, RowSelectionModule, TextFilterModule } from 'ag-grid-community';
import { AgGridReact } from 'ag-grid-react';

// Only the modules that the page needs, which is AG Grid at its smallest.
const MODULES = [ClientSideRowModelModule, QuickFilterModule, RowSelectionModule, TextFilterModule];
const COLUMNS = [{ field: 'id' }, { field: 'customer' }, { field: 'status', filter: true }, { field: 'total' }];
const SELECTION = { mode: 'multiRow' };

export const Grid = ({ rows, search }) => (
  <div style={{ height: 600 }}>
    <AgGridReact
      modules={MODULES}
      columnDefs={COLUMNS}
      rowData={rows}
      quickFilterText={search}
      rowSelection={SELECTION}
      animateRows={false}
    />
  </div>
);

export const selectors = {
  header: '[col-id]:not([col-id^=ag-]) .ag-header-cell-label',
  firstRow: '.ag-row[row-index="0"]',
};
