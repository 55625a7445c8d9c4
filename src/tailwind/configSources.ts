// Tailwind follows only a config's relative imports. This finds the rest.
import { existsSync, readFileSync, realpathSync } from 'node:fs';
import { createRequire, isBuiltin } from 'node:module';
import { dirname, join, sep } from 'node:path';
import { fileURLToPath } from 'node:url';

const IMPORT = /\b(?:from|import|require)\s*\(?\s*['"]([^'"\n]+)['"]/g;

const toPath = (location: string): string => (location.startsWith('file:') ? fileURLToPath(location) : location);

/** It differs with each build of Rolewind, and so stands for all of its files. */
const stampFile = (): string => join(dirname(toPath(__filename)), '..', '..', 'stamp', 'build.txt');

/** The file that called `callee`. */
export function callerFile(callee: (...args: never[]) => unknown): string | undefined {
  const trace: { stack?: string } = {};
  Error.captureStackTrace(trace, callee);
  const location = /(?:\(|at (?:async )?)((?:file:|\/|[A-Za-z]:\\).*?):\d+:\d+/.exec(trace.stack ?? '')?.[1];
  return location && toPath(location);
}

export const isInstalled = (file: string): boolean => /[\\/]node_modules[\\/]/.test(file);

/** The file behind an import. jiti is slow to load, so it is asked only where Node's answer may not be the same. */
function importedFile(specifier: string, importer: string): string | undefined {
  try {
    const file = createRequire(importer).resolve(specifier);
    if (isInstalled(file) || file === join(dirname(importer), specifier)) return file;
  } catch {
    // Node knows no TypeScript, and no package that is only an ES module.
  }
  const { createJiti } = createRequire(__filename)('jiti') as typeof import('jiti');
  const url = createJiti(importer).esmResolve(specifier, { try: true });
  return url?.startsWith('file:') ? realpathSync(toPath(url)) : undefined;
}

/** A file and all that it imports, linked packages included, and installed ones and our own build left out. */
export function sourcesOf(entry: string): Set<string> {
  const ownBuild = existsSync(stampFile()) && join(stampFile(), '..', '..') + sep;
  const found = new Set([entry]);
  for (const file of found) {
    for (const [, specifier] of readFileSync(file, 'utf8').matchAll(IMPORT)) {
      if (isBuiltin(specifier!) || /^rolewind(\/|$)/.test(specifier!)) continue;
      const imported = importedFile(specifier!, file);
      if (imported && !isInstalled(imported) && !(ownBuild && imported.startsWith(ownBuild))) found.add(imported);
    }
  }
  return found;
}

/** A file may be half written or gone, and that must not stop a build. */
export function orWarn<Result>(work: () => Result): Result | undefined {
  try {
    return work();
  } catch (error) {
    console.warn(
      `Rolewind: cannot follow edits to the themes (${error}). After one, restart and clear the bundler's cache.`,
    );
    return undefined;
  }
}

export const packageOf = (path: string): string =>
  existsSync(join(path, 'package.json')) || dirname(path) === path ? path : packageOf(dirname(path));

/** The files that decide the CSS unknown to Tailwind, and so to a bundler's cache: linked themes, and Rolewind itself. */
export function hiddenSources(config: string | undefined): string[] {
  const stamp = stampFile();
  // Without a stamp this is Rolewind's own source, which Tailwind follows.
  if (!existsSync(stamp)) return [];
  const sources = config && !isInstalled(config) ? (orWarn(() => sourcesOf(config)) ?? []) : [];
  const app = packageOf(realpathSync(process.cwd()));
  return [stamp, ...[...sources].filter((file) => packageOf(file) !== app)];
}
