// Which files an upload takes, and why it refuses the others.
import type { fileWords } from '../../../provider/words/componentWords';
import { typesOf } from './fileTypes';

export interface FileRules {
  /** The types that it takes, as for a native input: `image/*,.pdf`. Dropped and pasted files are checked too. */
  accept?: string | undefined;
  /** The most bytes in one file. */
  maxSize?: number | undefined;
  /** The most files. Over 1, it implies `multiple`. */
  maxFiles?: number | undefined;
  /** A check of your own, which gives the reason to refuse a file. */
  validate?: ((file: File) => string | null | undefined) | undefined;
}

export interface FileRejection {
  file: File;
  reason: 'type' | 'size' | 'count' | 'duplicate' | 'folder' | 'custom';
  /** What the user is told. */
  message: string;
}

const UNITS = ['byte', 'kilobyte', 'megabyte', 'gigabyte'];

export function formatSize(bytes: number, locale: string): string {
  // A limit of 5 × 1024 × 1024 is meant as 5 MB.
  const base = bytes % 1024 === 0 && bytes % 1000 !== 0 ? 1024 : 1000;
  const power = Math.max(
    0,
    UNITS.findLastIndex((_, index) => bytes >= base ** index),
  );
  const unit = { style: 'unit', unit: UNITS[power]!, unitDisplay: power ? 'short' : 'long' } as const;
  return (bytes / base ** power).toLocaleString(locale, { ...unit, maximumFractionDigits: 1 });
}

function isAccepted(file: File, accept = ''): boolean {
  const types = typesOf(file);
  const patterns = accept
    .toLowerCase()
    .split(/[\s,]+/)
    .filter(Boolean);
  const fits = (pattern: string): boolean => {
    if (pattern.startsWith('.')) return file.name.toLowerCase().endsWith(pattern);
    if (!pattern.endsWith('/*')) return types.includes(pattern);
    return pattern === '*/*' || types.some((type) => type.startsWith(pattern.slice(0, -1)));
  };
  return !patterns.length || patterns.some(fits);
}

const isSame = (a: File, b: File): boolean =>
  a.name === b.name && a.size === b.size && a.lastModified === b.lastModified;

interface Offer {
  held: readonly File[];
  offered: readonly File[];
  folders: ReadonlySet<File>;
}

export function sortFiles(
  { held, offered, folders }: Offer,
  { accept, maxSize = Infinity, maxFiles = Infinity, validate }: FileRules,
  words: typeof fileWords,
  locale: string,
): { taken: File[]; refused: FileRejection[] } {
  const taken: File[] = [];
  function refusal(file: File): [FileRejection['reason'], string] | undefined {
    const { name } = file;
    if (folders.has(file)) return ['folder', words.fileIsFolder(name)];
    if (!isAccepted(file, accept)) return ['type', words.fileWrongType(name)];
    if (file.size > maxSize) return ['size', words.fileTooLarge(name, formatSize(maxSize, locale))];
    if ([...held, ...taken].some((other) => isSame(other, file))) return ['duplicate', words.fileDuplicate(name)];
    const own = validate?.(file);
    if (own) return ['custom', own];
    return held.length + taken.length >= maxFiles
      ? ['count', words.fileOverLimit(name, maxFiles, maxFiles.toLocaleString(locale))]
      : undefined;
  }

  const refused = offered.flatMap((file) => {
    const [reason, message] = refusal(file) ?? [];
    if (!reason) taken.push(file);
    return reason ? [{ file, reason, message: message! }] : [];
  });
  return { taken, refused };
}

/** The files of a list that its limits rule out. */
export const filesOverLimits = (
  files: readonly File[],
  limits: Omit<FileRules, 'validate'>,
  words: typeof fileWords,
  locale: string,
): FileRejection[] =>
  sortFiles({ held: [], offered: files, folders: new Set() }, limits, words, locale).refused.filter(
    ({ reason }) => reason !== 'duplicate',
  );
