import { DataGrid } from '@mui/x-data-grid';
import { useMemo } from 'react';

const COLUMNS = [
  { field: 'id', type: 'number' },
  { field: 'customer' },
  { field: 'status' },
  { field: 'total', type: 'number' },
];

export function Grid({ rows, search }) {
  const filterModel = useMemo(() => ({ items: [], quickFilterValues: search ? search.split(' ') : [] }), [search]);
  return (
    <div style={{ height: 600 }}>
      <DataGrid columns={COLUMNS} {...{ rows, filterModel }} checkboxSelection showToolbar />
    </div>
  );
}

export const selectors = { header: '.MuiDataGrid-columnHeaderTitle', firstRow: '[data-rowindex="0"]' };
