import { DataTable, lightTheme, ThemeProvider } from 'rolewind';

const COLUMNS = [
  { key: 'id', sortable: true },
  { key: 'customer', sortable: true },
  { key: 'status', sortable: true, filter: true },
  { key: 'total', sortable: true, filter: 'range', total: 'sum', align: 'end' },
];

export const Grid = ({ rows, search, ...more }) => (
  <ThemeProvider theme={lightTheme}>
    <DataTable
      caption="Orders"
      columns={COLUMNS}
      maxHeight={520}
      {...{ rows, search }}
      selectable
      reorderable
      exportable
      {...more}
    />
  </ThemeProvider>
);

export const selectors = { header: '[data-slot=table-sort]', firstRow: '[aria-rowindex="2"]' };
