import { existsSync, readdirSync, realpathSync } from 'node:fs';
import { join } from 'node:path';
import { themeFile, type ThemeFile } from '../brand/themeFile';
import type { AnyTheme } from '../themes/Theme';
import { isFolder, textReader } from '../tokens/readText';
import { roleWarnings } from './roleWarnings';
import { writeWhole } from './writeWhole';

export interface SaveOptions {
  dir: string;
  force?: boolean | undefined;
}

const INDEXES = ['index.ts', 'index.tsx', 'index.js', 'index.mjs'];

/** The index with a line that exports the file, in the index's own line endings and import style. */
function withExportLine(index: string, path: string, { moduleName, exports }: ThemeFile): string {
  const extension = /from\s*['"]\.[^'"]*(\.[jt]s)['"]/.exec(index)?.[1] ?? '';
  const line = `export { ${exports.join(', ')} } from './${moduleName}${extension}';`;
  const ownLine = new RegExp(String.raw`^export\s*(\*|\{[^}]*\})\s*from\s*['"]\./${moduleName}(\.[jt]s)?['"];?`, 'm');
  const others = index.replace(ownLine, '').replace(/\/\/.*|\/\*[^]*?\*\//g, '');
  const clash = exports.find((name) => new RegExp(String.raw`\b${name}\b`).test(others));
  if (clash) throw new Error(`${path} already has ${clash}. Choose another name for the theme.`);

  const [earlier, names] = ownLine.exec(index) ?? [];
  if (earlier) {
    const isCovered = names === '*' || exports.every((name) => names!.match(/\w+/g)?.includes(name));
    return isCovered ? index : index.replace(ownLine, line);
  }
  const newline = index.includes('\r\n') ? '\r\n' : '\n';
  return `${index}${index && !index.endsWith('\n') ? newline : ''}${line}${newline}`;
}

/** Writes a theme file and its export line, and says what it did. The file's name is letters and digits only. */
export function saveThemes(themes: readonly AnyTheme[], { dir, force }: SaveOptions): string[] {
  const file = themeFile(themes);
  const fileName = `${file.moduleName}.ts`;
  const path = join(dir, fileName);
  // Compared without case, since the folder may later be checked out on a disk that ignores it.
  const present = existsSync(dir) && isFolder(dir) ? readdirSync(dir) : [];
  const existing = present.find((name) => name.toLowerCase() === fileName.toLowerCase());
  if (existing && !(force && existing === fileName)) {
    const fix = existing === fileName ? 'Add --force to replace it, or choose' : 'Choose';
    throw new Error(`${join(dir, existing)} already exists. ${fix} another name.`);
  }

  const indexPath = join(dir, INDEXES.find((name) => present.includes(name)) ?? 'index.ts');
  const hasIndex = existsSync(indexPath);
  const index = hasIndex ? textReader()(indexPath) : '';
  const updated = withExportLine(index, indexPath, file);

  const files = new Map([[path, file.source]]);
  if (updated !== index) files.set(hasIndex ? realpathSync(indexPath) : indexPath, updated);
  writeWhole(files);
  return [`Wrote ${path}.`, `${indexPath} exports ${file.exports.join(', ')}.`, ...roleWarnings(themes)];
}
