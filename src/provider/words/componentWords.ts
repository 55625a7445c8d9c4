// The words of components that many apps never import. Each set stands alone, so that a bundler can drop it.
// A count comes as a number, for plurals, and again at the end as text in the provider's locale.

export const shellWords = {
  skipToContent: 'Skip to content',
  mainNavigation: 'Main',
  openNavigation: 'Open navigation',
  collapseSidebar: 'Collapse sidebar',
  expandSidebar: 'Expand sidebar',
};

export const dataTableWords = {
  search: 'Search',
  columns: 'Columns',
  pinColumns: 'Pin to the start',
  filterBy: (column: string): string => `Filter by ${column}`,
  clearFilters: 'Clear filters',
  selectAll: 'Select all',
  selectRow: (label: string): string => `Select ${label}`,
  clearSelection: 'Clear selection',
  selectedCount: (_count: number, shown: string): string => `${shown} selected`,
  skipRows: 'Skip the rows',
  details: 'Details',
  detailsOf: (label: string): string => `Details of ${label}`,
  resizeColumn: (column: string): string => `Width of ${column}`,
  rowCount: (count: number, shown: string): string => `${shown} ${count === 1 ? 'row' : 'rows'}`,
  rowRange: (first: string, last: string, total: string): string => `${first}–${last} of ${total}`,
  rowsPerPage: 'Rows per page',
  searchValues: (column: string): string => `Search in ${column}`,
  moreValues: (_count: number, shown: string): string => `Search to find ${shown} more`,
  rangeFrom: 'From',
  rangeTo: 'To',
  rangeIsEmpty: 'The end is before the start',
  /** An open end comes as an empty text. */
  rangeBetween: (from: string, to: string): string =>
    from && to ? `${from} – ${to}` : from ? `from ${from}` : `up to ${to}`,
  selectPage: 'Select this page',
  selectMatching: (_count: number, shown: string): string => `Select all ${shown}`,
  unseenCount: (_count: number, shown: string): string => `${shown} not shown`,
  rowsFailed: 'The rows did not load',
  totalSum: 'Total',
  totalMean: 'Mean',
  totalMin: 'Min',
  totalMax: 'Max',
  totalCount: 'Count',
  noGroup: 'None',
  moveColumn: (column: string): string => `Move ${column}`,
  moveHint: 'Drag it, or press the left and right arrow keys',
  columnMoved: (
    column: string,
    place: number,
    count: number,
    shownPlace = `${place}`,
    shownCount = `${count}`,
  ): string => `${column} is column ${shownPlace} of ${shownCount}`,
  exportRows: 'Export',
  exportMatching: 'All matching rows as CSV',
  exportPage: 'This page as CSV',
  exportSelected: 'Selected rows as CSV',
};

export const paginationWords = {
  firstPage: 'First page',
  lastPage: 'Last page',
};

export const valueWords = {
  yes: 'Yes',
  no: 'No',
};

export const commandWords = {
  commands: 'Commands',
  searchCommands: 'Search for a command',
  /** What a keyboard has on a key such as `Ctrl`, `Shift` or `Enter`. */
  keyCap: (key: string): string => key,
};

export const comboboxWords = {
  create: (text: string): string => `Create “${text}”`,
  chooseOption: 'Choose an option from the list',
};

export const numberWords = {
  notANumber: (text: string): string => `“${text}” is not a number`,
  numberTooSmall: (least: string): string => `Enter ${least} or more`,
  numberTooLarge: (most: string): string => `Enter ${most} or less`,
};

export const dateWords = {
  notADate: (text: string, example: string): string => `“${text}” is not a date. Type one like ${example}.`,
  dateTooEarly: (first: string): string => `Choose ${first} or later`,
  dateTooLate: (last: string): string => `Choose ${last} or earlier`,
  dateUnavailable: (day: string): string => `${day} cannot be chosen`,
  chooseDates: 'Choose dates',
  startDate: 'Start date',
  endDate: 'End date',
  rangeIncomplete: 'Give both a start and an end date',
  rangeReversed: 'The end date is before the start date',
};

export const timeWords = {
  notATime: (text: string, example: string): string => `“${text}” is not a time. Type one like ${example}.`,
  timeTooEarly: (first: string): string => `Choose ${first} or later`,
  timeTooLate: (last: string): string => `Choose ${last} or earlier`,
};

export const fileWords = {
  chooseFile: 'Choose a file, or drop or paste it here',
  chooseFiles: 'Choose files, or drop or paste them here',
  fileWrongType: (name: string): string => `${name} is not of an accepted type`,
  fileTooLarge: (name: string, limit: string): string => `${name} is larger than ${limit}`,
  fileOverLimit: (name: string, limit: number, shown = `${limit}`): string =>
    `${name} is over the limit of ${shown} ${limit === 1 ? 'file' : 'files'}`,
  fileDuplicate: (name: string): string => `${name} is here already`,
  fileIsFolder: (name: string): string => `${name} is a folder`,
  uploaded: 'Uploaded',
  uploadFailed: 'The upload failed',
  uploadPending: 'Wait for the upload to finish',
  retryUpload: (name: string): string => `Try ${name} again`,
};

export const passwordWords = {
  showPassword: 'Show password',
  hidePassword: 'Hide password',
};

export const pinWords = {
  characterOf: (place: number, length: number, shownPlace = `${place}`, shownLength = `${length}`): string =>
    `Character ${shownPlace} of ${shownLength}`,
};

export const tagWords = {
  tagAdded: (tags: string): string => `Added ${tags}`,
  tagRemoved: (tag: string): string => `Removed ${tag}`,
  tooManyTags: (limit: number, shown = `${limit}`): string => `There is room for only ${shown}`,
};

export const treeWords = {
  childrenFailed: 'Did not load. Close and open it to try again.',
};

export const stepperWords = {
  steps: 'Steps',
  stepDone: 'Done',
  stepFailed: 'Has an error',
};

export const carouselWords = {
  carousel: 'carousel',
  slide: 'slide',
  slideOf: (place: number, count: number, shownPlace = `${place}`, shownCount = `${count}`): string =>
    `${shownPlace} of ${shownCount}`,
  previousSlide: 'Previous slide',
  nextSlide: 'Next slide',
};

export const avatarWords = {
  morePeople: (_count: number, shown: string): string => `${shown} more`,
};

export const codeWords = {
  copy: 'Copy',
  copied: 'Copied',
};

export const chartWords = {
  noData: 'No data',
  noValue: 'No value',
  chartTotal: 'Total',
  chartPoints: 'Points. The arrow keys move between them.',
  trendOf: (first: string, last: string, lowest: string, highest: string): string =>
    `from ${first} to ${last}, lowest ${lowest}, highest ${highest}`,
};

export const formWords = {
  valueRequired: 'Fill in this field',
  choiceRequired: 'Choose an option',
  tickRequired: 'Tick this box to continue',
  fileRequired: 'Choose a file',
  notAnEmail: 'Enter an email address, such as name@example.com',
  notAUrl: 'Enter a web address, such as https://example.com',
  textTooShort: (count: number, shown: string): string =>
    `Enter at least ${shown} ${count === 1 ? 'character' : 'characters'}`,
  textTooLong: (count: number, shown: string): string =>
    `Enter at most ${shown} ${count === 1 ? 'character' : 'characters'}`,
  numberOffStep: (below: string, above: string): string => `The nearest allowed numbers are ${below} and ${above}`,
  valueInvalid: 'This is not in the expected form',
  submitFailed: 'The form was not sent. Try again.',
};

export const confirmWords = {
  typeToConfirm: (text: string): string => `Type “${text}” to confirm`,
  confirmFailed: 'That did not work. Try again.',
};

export const dateTimeWords = {
  datePart: 'Date',
  timePart: 'Time',
  dateTimeIncomplete: 'Give both a date and a time',
  /** Each of the three is a time, such as "2:30 AM", with its date where the change spans days. */
  timeSkipped: (time: string, from: string, to: string): string =>
    `${time} does not exist on that day: the clocks skip from ${from} to ${to}`,
  timeRepeated: (time: string): string => `${time} occurs twice, as the clocks go back`,
  /** The two choices for such a time. The zone comes as a short name, such as "EDT" or "GMT+2". */
  firstOccurrence: (zone: string): string => `First (${zone})`,
  secondOccurrence: (zone: string): string => `Second (${zone})`,
};

export type ComponentWords = typeof shellWords &
  typeof formWords &
  typeof dataTableWords &
  typeof paginationWords &
  typeof valueWords &
  typeof commandWords &
  typeof comboboxWords &
  typeof numberWords &
  typeof dateWords &
  typeof timeWords &
  typeof fileWords &
  typeof passwordWords &
  typeof pinWords &
  typeof tagWords &
  typeof treeWords &
  typeof stepperWords &
  typeof carouselWords &
  typeof chartWords &
  typeof avatarWords &
  typeof codeWords &
  typeof confirmWords &
  typeof dateTimeWords;
