export * from './navigation/Accordion';
export * from './display/Alert';
export * from './overlays/AlertDialog';
export * from './navigation/AppShell';
export * from './display/Avatar';
export * from './display/AvatarGroup';
export * from './display/Badge';
export * from './navigation/Breadcrumbs';
export * from './actions/Button';
export * from './actions/ButtonGroup';
export * from './forms/dates/Calendar';
export * from './layout/Card';
export * from './display/Carousel';
export * from './forms/Checkbox';
export * from './forms/CheckboxGroup';
export * from './actions/Chip';
export * from './display/Code';
export * from './navigation/Collapsible';
export * from './forms/combobox/Combobox';
export * from './overlays/command/Command';
export * from './overlays/confirm/Confirmer';
export * from './actions/ContextMenu';
export * from './data/table/DataTable';
export * from './forms/dates/DatePicker';
export * from './forms/dates/DateRangePicker';
export * from './forms/dates/DateTimePicker';
export * from './data/DescriptionList';
export * from './overlays/Dialog';
export * from './overlays/Drawer';
export * from './actions/Dropdown';
export * from './actions/DropdownItems';
export * from './display/EmptyState';
export * from './forms/field/Field';
export * from './forms/upload/FileUpload';
export * from './forms/form/Form';
export { formValues } from './forms/form/formValues';
export * from './display/Heading';
export * from './overlays/HoverCard';
export * from './display/Icon';
export * from './forms/Input';
export * from './display/Kbd';
export * from './layout/Layout';
export * from './navigation/Link';
export * from './display/Meter';
export * from './actions/ModeToggle';
export * from './navigation/NavigationMenu';
export * from './forms/NumberField';
export * from './navigation/Pagination';
export * from './forms/PasswordInput';
export * from './forms/pin/PinInput';
export * from './overlays/Popover';
export * from './display/Progress';
export * from './display/Prose';
export * from './forms/RadioGroup';
export * from './layout/ScrollArea';
export * from './forms/SegmentedControl';
export * from './forms/Select';
export * from './layout/Separator';
export * from './navigation/Sidebar';
export * from './navigation/SidebarItem';
export * from './display/Skeleton';
export * from './forms/Slider';
export * from './display/Spinner';
export * from './data/Stat';
export * from './navigation/Stepper';
export * from './forms/Switch';
export * from './data/table/Table';
export * from './data/table/TableParts';
export * from './navigation/Tabs';
export * from './forms/TagsInput';
export * from './display/Text';
export * from './forms/Textarea';
export * from './forms/dates/TimeField';
export * from './overlays/toast/Toaster';
export * from './actions/Toggle';
export * from './actions/Toolbar';
export * from './overlays/Tooltip';
export * from './data/tree/Tree';
export { toast, useToast, type ToastOptions, type Toasts } from './overlays/toast/toasts';
export { confirm, type ConfirmOptions } from './overlays/confirm/questions';
export type { Option, OptionObject } from './forms/field/options';
export { sortRows } from './data/table/model/sortRows';
export { toCsv } from './data/table/model/csv';
export { paramsToQuery, queryToParams, type QueryParams } from './data/table/model/params';
export { queryRows, type QueriedRows } from './data/table/model/queryRows';
export type { SortDirection, TableSort } from './data/table/model/query';
export type { ColumnTotals, CsvOptions, FilterCounts } from './data/table/model/results';
export type { TableColumn } from './data/table/tableColumn';
export type {
  ColumnFilters,
  DataTableColumn,
  DataTableQuery,
  DataTableSelection,
  ExportOptions,
  FilterOption,
  GroupTotals,
  PinnedColumns,
  RowKey,
} from './data/table/dataTableTypes';
