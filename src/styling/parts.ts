// The keys of each component's `classNames`: every `data-slot` that it draws. Types, the reference and the checks for
// a misspelt key read this, and tests/conformance holds it to the DOM. It does not reach a production bundle.

const FLOATING = 'layer positioner';
const MODAL = 'layer backdrop viewport';
const ERROR = 'field-error field-error-text glyph';
const CHOICE = 'choice-box choice-text choice-description';
const CHECKBOX = `checkbox-row checkbox checkbox-tick ${CHOICE}` as const;
const RADIO = `radio-row radio radio-dot ${CHOICE}` as const;
const AVATAR = 'avatar avatar-image avatar-fallback glyph';
const PROGRESS = 'progress progress-track progress-bar';
const DIALOG = `dialog-trigger dialog-content dialog-title dialog-description dialog-footer dialog-close` as const;
const QUESTION =
  `dialog-content dialog-title dialog-description dialog-proof dialog-proof-label dialog-proof-input dialog-footer dialog-close dialog-confirm close-button ${ERROR} ${MODAL}` as const;
const MENU =
  `dropdown-content dropdown-item dropdown-checkbox-item dropdown-radio-group dropdown-radio-item dropdown-indicator dropdown-group dropdown-label dropdown-separator dropdown-submenu-trigger glyph ${FLOATING}` as const;
const CALENDAR =
  'calendar calendar-months calendar-month calendar-caption calendar-previous calendar-next calendar-dropdowns select-frame select select-icon calendar-grid calendar-weekday calendar-cell calendar-day glyph';
const PICKER = `date-picker-button date-picker-popup date-picker-clear ${CALENDAR} ${ERROR} ${FLOATING}` as const;
const SIDEBAR_ITEM =
  `sidebar-item sidebar-item-label badge sidebar-item-dot sidebar-list tooltip glyph ${FLOATING}` as const;
const TABLE =
  'table-frame table table-caption table-header table-footer table-row table-head table-sort table-cell glyph';
const PAGINATION =
  'pagination pagination-first pagination-previous pagination-page pagination-gap pagination-summary pagination-next pagination-last glyph';
const CHART =
  'chart-plot chart-marks chart-series chart-empty chart-legend chart-legend-item chart-legend-label chart-swatch chart-tooltip chart-tooltip-title chart-tooltip-item chart-tooltip-label chart-tooltip-value chart-status chart-values';
const AXES = `${CHART} chart-body chart-axis chart-tick chart-grid-line chart-cursor` as const;
const PATTERNS = 'chart-patterns chart-pattern';

export const PARTS = {
  // Actions
  Button: 'button glyph',
  ButtonGroup: 'button-group',
  Chip: 'chip chip-label chip-choice chip-remove glyph',
  ContextMenu: `context-menu ${MENU}`,
  Dropdown: `dropdown dropdown-trigger ${MENU}`,
  DropdownTrigger: 'dropdown-trigger glyph',
  DropdownContent: `dropdown-content ${FLOATING}`,
  DropdownItem: 'dropdown-item',
  DropdownCheckboxItem: 'dropdown-checkbox-item dropdown-indicator glyph',
  DropdownRadioGroup: 'dropdown-radio-group',
  DropdownRadioItem: 'dropdown-radio-item dropdown-indicator glyph',
  DropdownGroup: 'dropdown-group',
  DropdownLabel: 'dropdown-label',
  DropdownSeparator: 'dropdown-separator',
  DropdownSubmenuTrigger: 'dropdown-submenu-trigger glyph',
  ModeToggle: 'mode-toggle glyph',
  Toggle: 'toggle glyph',
  ToggleGroup: 'toggle-group toggle glyph',
  Toolbar: 'toolbar toolbar-separator',
  ToolbarSeparator: 'toolbar-separator',

  // Charts
  AreaChart: `area-chart ${AXES} chart-dots chart-dot ${PATTERNS}`,
  BarChart: `bar-chart ${AXES} ${PATTERNS}`,
  DonutChart: `donut-chart ${CHART} chart-ring chart-center chart-total chart-legend-value ${PATTERNS}`,
  LineChart: `line-chart ${AXES} chart-dots chart-dot`,
  Sparkline: 'sparkline sparkline-marks',

  // Data
  DataTable: `data-table data-table-bar data-table-bulk data-table-bulk-actions data-table-card-label data-table-chip data-table-clear data-table-count data-table-details data-table-drop data-table-empty data-table-error data-table-filter data-table-filter-controls data-table-filter-row data-table-filters data-table-foot data-table-grip data-table-group data-table-heading data-table-heading-count data-table-heading-label data-table-heading-toggle data-table-menu data-table-move data-table-note data-table-option data-table-option-box data-table-option-count data-table-options data-table-options-note data-table-page-size data-table-range data-table-range-end data-table-range-note data-table-resize data-table-search data-table-section data-table-select-all data-table-selected data-table-selected-count data-table-selected-note data-table-tool data-table-tool-label data-table-tools data-table-total-name data-table-totals button chip-label chip-remove checkbox-row checkbox checkbox-tick choice-box input-frame input input-slot select-frame select select-icon skeleton spinner dropdown-item dropdown-group dropdown-label dropdown-separator ${TABLE} ${PAGINATION} ${FLOATING}`,
  DescriptionList: 'description-list description-item description-label description-value',
  Stat: 'stat stat-label stat-value stat-note stat-change glyph',
  Table: `${TABLE} table-body`,
  TableHeader: 'table-header',
  TableBody: 'table-body',
  TableFooter: 'table-footer',
  TableRow: 'table-row',
  TableHead: 'table-head table-sort glyph',
  TableCell: 'table-cell',
  Tree: 'tree tree-item tree-arrow tree-label tree-error glyph',

  // Display
  Alert: 'alert alert-icon alert-text alert-title alert-close glyph',
  Avatar: AVATAR,
  AvatarGroup: `avatar-group avatar-rim ${AVATAR}`,
  Badge: 'badge',
  Carousel:
    'carousel carousel-track carousel-slide carousel-controls carousel-previous carousel-place carousel-next glyph',
  Code: 'code code-lines code-text code-copy code-copy-button code-copied glyph',
  EmptyState: 'empty-state empty-state-icon empty-state-title empty-state-description empty-state-actions',
  Heading: 'heading',
  Icon: 'icon',
  Kbd: 'kbd',
  Meter: 'meter meter-label meter-value meter-track meter-bar',
  Progress: `${PROGRESS} progress-label progress-value`,
  Prose: 'prose',
  Skeleton: 'skeleton skeleton-content',
  Spinner: 'spinner glyph',
  Text: 'text',

  // Forms
  Calendar: CALENDAR,
  Checkbox: CHECKBOX,
  CheckboxGroup: `checkbox-group ${CHECKBOX}`,
  Combobox: `combobox-frame combobox combobox-chips combobox-chip combobox-chip-label combobox-chip-remove combobox-buttons combobox-clear combobox-trigger combobox-popup combobox-status combobox-empty combobox-list combobox-heading combobox-option combobox-indicator glyph ${FLOATING}`,
  DatePicker: `date-picker-frame date-picker date-picker-input ${PICKER}`,
  DateRangePicker: `date-range-picker date-range-input date-range-dash date-range-presets date-range-preset ${PICKER}`,
  DateTimePicker: `date-time-picker date-time-parts date-time-day date-time-time date-time-zone date-time-zone-name date-time-repeat date-time-repeat-note segmented-control segment segment-input segment-label ${PICKER}`,
  Field: `field field-heading field-label field-required field-description ${ERROR}`,
  Fieldset: `fieldset fieldset-legend field-description ${ERROR}`,
  FileUpload: `file-upload-root file-zone file-prompt file-hint file-upload file-refusal file-list file-row file-preview file-image file-details file-name file-size file-retry file-remove ${PROGRESS} ${ERROR}`,
  Form: `form form-alert alert-icon alert-text form-message form-message-label ${ERROR}`,
  Input: 'input input-frame input-slot',
  NumberField: 'number-field-frame number-field number-field-steppers number-field-stepper glyph',
  PasswordInput: 'input-frame password-input input-slot password-toggle glyph',
  PinInput: 'pin-input pin-box pin-value',
  Radio: RADIO,
  RadioGroup: `radio-group ${RADIO}`,
  SegmentedControl: 'segmented-control segment segment-input segment-label',
  Select: 'select-frame select select-icon glyph',
  Slider: 'slider slider-control slider-track slider-range slider-thumb slider-value',
  Switch: `switch-row switch switch-thumb ${CHOICE}`,
  TagsInput: `tags-frame tags-input tags-news chip chip-label chip-remove ${ERROR}`,
  Textarea: 'textarea',
  TimeField: `time-field time-field-input input-frame input-slot ${ERROR}`,

  // Layout
  Card: 'card card-image card-eyebrow card-title card-body card-footer',
  CardImage: 'card-image',
  CardEyebrow: 'card-eyebrow',
  CardTitle: 'card-title',
  CardBody: 'card-body',
  CardFooter: 'card-footer',
  Container: 'container',
  FlexColumn: 'flex-column',
  FlexRow: 'flex-row',
  Grid: 'grid',
  ScrollArea: 'scroll-area scroll-area-viewport scroll-area-bar scroll-area-thumb',
  Separator: 'separator',

  // Navigation
  Accordion: 'accordion accordion-item accordion-header accordion-trigger accordion-panel accordion-body glyph',
  AccordionItem: 'accordion-item',
  AccordionTrigger: 'accordion-trigger accordion-header glyph',
  AccordionPanel: 'accordion-panel accordion-body',
  AppShell: `app-shell skip-link app-sidebar app-column app-header app-sidebar-toggle app-main drawer-trigger drawer-content drawer-body close-button glyph ${MODAL}`,
  Breadcrumbs: 'breadcrumbs breadcrumbs-list breadcrumbs-step breadcrumbs-item glyph',
  BreadcrumbsItem: 'breadcrumbs-item breadcrumbs-step glyph',
  Collapsible: 'collapsible collapsible-trigger collapsible-panel collapsible-body glyph',
  Link: 'link',
  NavigationMenu: `navigation-menu navigation-menu-list navigation-menu-button navigation-menu-popup navigation-menu-panel navigation-menu-links navigation-menu-link navigation-menu-text navigation-menu-description glyph ${FLOATING}`,
  Pagination: PAGINATION,
  Sidebar: `sidebar sidebar-header sidebar-footer sidebar-group sidebar-group-label ${SIDEBAR_ITEM}`,
  SidebarGroup: 'sidebar-group sidebar-group-label sidebar-list',
  SidebarItem: SIDEBAR_ITEM,
  Stepper:
    'stepper stepper-step stepper-body stepper-marker stepper-text stepper-label stepper-description stepper-note stepper-line glyph',
  Tabs: 'tabs tabs-list tabs-trigger tabs-panel',
  TabsList: 'tabs-list',
  TabsTrigger: 'tabs-trigger',
  TabsPanel: 'tabs-panel',

  // Overlays
  AlertDialog: `dialog-trigger ${QUESTION}`,
  Command: `command command-search command-input command-list command-heading command-option command-label command-description command-keys kbd command-status command-close dialog-trigger dialog-content glyph ${MODAL}`,
  Confirmer: QUESTION,
  Dialog: `${DIALOG} close-button glyph ${MODAL}`,
  DialogTrigger: 'dialog-trigger glyph',
  DialogContent: `dialog-content close-button glyph ${MODAL}`,
  DialogTitle: 'dialog-title',
  DialogDescription: 'dialog-description',
  DialogFooter: 'dialog-footer',
  DialogClose: 'dialog-close glyph',
  Drawer: `drawer-trigger drawer-content drawer-body drawer-title drawer-description drawer-footer drawer-close close-button glyph ${MODAL}`,
  DrawerTrigger: 'drawer-trigger glyph',
  DrawerContent: `drawer-content drawer-body close-button glyph ${MODAL}`,
  DrawerTitle: 'drawer-title',
  DrawerDescription: 'drawer-description',
  DrawerFooter: 'drawer-footer',
  DrawerClose: 'drawer-close glyph',
  HoverCard: `hover-card ${FLOATING}`,
  Popover: `popover-trigger popover-content popover-title popover-description popover-close glyph ${FLOATING}`,
  PopoverTrigger: 'popover-trigger glyph',
  PopoverContent: `popover-content ${FLOATING}`,
  PopoverTitle: 'popover-title',
  PopoverDescription: 'popover-description',
  PopoverClose: 'popover-close glyph',
  Toaster: 'toaster toast toast-icon toast-text toast-title toast-description toast-action toast-close layer glyph',
  Tooltip: `tooltip ${FLOATING}`,
} as const;

export type PartedName = keyof typeof PARTS;

type Split<Text, Found = never> = Text extends `${infer First} ${infer Rest}`
  ? Split<Rest, Found | First>
  : Found | Text;

/** The `classNames` of a component: `ClassNames<'Dialog'>`. */
export type ClassNames<Name extends PartedName> = {
  [Slot in Split<(typeof PARTS)[Name]> & string]?: string | undefined;
};

export interface Parts<Name extends PartedName> {
  /** Classes for its parts, by their `data-slot`. Each wins over that part's own, as `className` does. */
  classNames?: ClassNames<Name> | undefined;
}

/** The keys of a component's `classNames`, if it takes any. */
export const partsOf = (name: string): string[] | undefined =>
  Object.hasOwn(PARTS, name) ? [...new Set(PARTS[name as PartedName].split(' '))] : undefined;
