// Finds an app's files.
import { readdirSync, statSync } from 'node:fs';
import { dirname, join, relative, resolve } from 'node:path';
import { ifUnderstood, type Plan } from './Plan';
import { importedModules, parseCode } from './syntax';

const SCRIPT_EXTENSIONS = ['.tsx', '.ts', '.jsx', '.js', '.mjs', '.mts', '.cjs', '.cts'];
const NOT_SOURCE = /^(\..*|node_modules|dist|build|out|coverage|public|storybook-static)$/;

export const isScript = (path: string): boolean => /\.[cm]?[jt]sx?$/.test(path);
export const isStyleSheet = (path: string): boolean => /\.(p?css|s[ac]ss|less)$/.test(path);

export function isFile(path: string): boolean {
  try {
    return statSync(path).isFile();
  } catch {
    return false;
  }
}

/** The script at a path that has no extension. */
export const findScript = (path: string): string | undefined =>
  SCRIPT_EXTENSIONS.map((extension) => path + extension).find(isFile);

/** The scripts and style sheets below a folder, without those of packages nested in it. */
export function sourceFiles(folder: string): string[] {
  return readdirSync(folder, { withFileTypes: true }).flatMap((entry) => {
    const path = join(folder, entry.name);
    if (NOT_SOURCE.test(entry.name)) return [];
    if (entry.isDirectory()) return isFile(join(path, 'package.json')) ? [] : sourceFiles(path);
    return (isScript(path) || isStyleSheet(path)) && isFile(path) ? [path] : [];
  });
}

/** How one file names another in an import. */
export function specifier(from: string, to: string): string {
  const path = relative(dirname(from), to).replaceAll('\\', '/');
  return path.startsWith('../') ? path : `./${path}`;
}

/** The app's own file behind an import. Aliases are taken to mean what they do in the starters. */
export function resolveImport(folder: string, from: string, module: string): string | undefined {
  const path = module.replace(/\?.*/, '');
  const bases = path.startsWith('.') ? [dirname(from)] : [join(folder, 'src'), join(folder, 'app'), folder];
  return bases
    .map((base) => resolve(base, path.replace(/^[@~#]?\//, '')))
    .map((file) => (isFile(file) ? file : (findScript(file.replace(/\.js$/, '')) ?? findScript(join(file, 'index')))))
    .find(Boolean);
}

function modulesIn(plan: Plan, path: string): string[] {
  const text = plan.read(path);
  if (isScript(path)) return importedModules(parseCode(text, path));
  return [...text.matchAll(/@import\s+(?:url\()?['"]([^'"]+)/g)].map(([, module]) => module!);
}

/** These files, and those that they load within a few steps, nearest first. */
export function reachedFrom(plan: Plan, roots: readonly string[], steps = 3): string[] {
  const distances = new Map(roots.map((path) => [path, 0]));
  for (const [path, distance] of distances) {
    if (distance === steps) continue;
    for (const module of ifUnderstood(() => modulesIn(plan, path)) ?? []) {
      const file = resolveImport(plan.folder, path, module);
      if (file && (isScript(file) || isStyleSheet(file)) && !distances.has(file)) distances.set(file, distance + 1);
    }
  }
  return [...distances.keys()];
}

/** A file's text for a search, or none if it is not text. */
export const textOf = (plan: Plan, path: string): string => ifUnderstood(() => plan.read(path)) ?? '';
