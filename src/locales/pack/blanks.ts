import type { Words } from '../../provider/words/commonWords';

/** Every built-in word, with none left out. A later release may add to it. */
export type AllWords = Required<Words>;

/** The words that are functions. */
export type SentenceName = { [Name in keyof AllWords]: AllWords[Name] extends string ? never : Name }[keyof AllWords];

/** What a template calls each argument of its word, in order. */
export const BLANKS: Record<SentenceName, readonly string[]> = {
  remove: ['label'],
  notANumber: ['text'],
  page: ['page'],
  pageOf: ['page', 'count'],
  filterBy: ['column'],
  selectRow: ['label'],
  selectedCount: ['count'],
  detailsOf: ['label'],
  resizeColumn: ['column'],
  rowCount: ['count'],
  rowRange: ['first', 'last', 'total'],
  searchValues: ['column'],
  moreValues: ['count'],
  rangeBetween: ['from', 'to'],
  selectMatching: ['count'],
  unseenCount: ['count'],
  moveColumn: ['column'],
  columnMoved: ['column', 'place', 'count'],
  keyCap: ['key'],
  create: ['text'],
  numberTooSmall: ['min'],
  numberTooLarge: ['max'],
  notADate: ['text', 'example'],
  dateTooEarly: ['min'],
  dateTooLate: ['max'],
  dateUnavailable: ['day'],
  notATime: ['text', 'example'],
  timeTooEarly: ['min'],
  timeTooLate: ['max'],
  fileWrongType: ['name'],
  fileTooLarge: ['name', 'max'],
  fileOverLimit: ['name', 'count'],
  fileDuplicate: ['name'],
  fileIsFolder: ['name'],
  retryUpload: ['name'],
  characterOf: ['place', 'count'],
  tagAdded: ['tags'],
  tagRemoved: ['tag'],
  tooManyTags: ['count'],
  slideOf: ['place', 'count'],
  morePeople: ['count'],
  trendOf: ['first', 'last', 'min', 'max'],
};
