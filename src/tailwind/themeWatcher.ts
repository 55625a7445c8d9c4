// Tailwind follows only a config's relative imports, and forgets even those once the config has thrown. In development
// this watches them all, and touches the style sheet when a change has not brought Tailwind back by itself.
import { readdirSync, readFileSync, realpathSync, utimesSync, watchFile } from 'node:fs';
import { createRequire, isBuiltin } from 'node:module';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';

interface Watch {
  files: Set<string>;
  loadedAt: number;
}

const POLL_MS = 300;
const PATIENCE_MS = 500;
const IMPORT = /\b(?:from|import|require)\s*\(?\s*['"]([^'"\n]+)['"]/g;

const toPath = (location: string): string => (location.startsWith('file:') ? fileURLToPath(location) : location);

/** The file that called `callee`. */
export function callerFile(callee: (...args: never[]) => unknown): string | undefined {
  const trace: { stack?: string } = {};
  Error.captureStackTrace(trace, callee);
  const location = /(?:\(|at (?:async )?)((?:file:|\/|[A-Za-z]:\\).*?):\d+:\d+/.exec(trace.stack ?? '')?.[1];
  return location && toPath(location);
}

const isInstalled = (file: string): boolean => /[\\/]node_modules[\\/]/.test(file);

/** A file and all that it imports, linked packages included and installed ones left out. */
function sourcesOf(entry: string): Set<string> {
  const { createJiti } = createRequire(__filename)('jiti') as typeof import('jiti');
  const found = new Set([entry]);
  for (const file of found) {
    for (const [, specifier] of readFileSync(file, 'utf8').matchAll(IMPORT)) {
      if (isBuiltin(specifier!) || /^rolewind(\/|$)/.test(specifier!)) continue;
      const url = createJiti(file).esmResolve(specifier!, { try: true });
      const imported = url && url.startsWith('file:') && realpathSync(toPath(url));
      if (imported && !isInstalled(imported)) found.add(imported);
    }
  }
  return found;
}

/** The style sheets below a folder that load a local config or plugin. */
function sheetsIn(folder: string): string[] {
  return readdirSync(folder, { withFileTypes: true }).flatMap((entry) => {
    const path = join(folder, entry.name);
    if (entry.isDirectory()) return /^(\.|node_modules$)/.test(entry.name) ? [] : sheetsIn(path);
    return path.endsWith('.css') && /@(config|plugin)\s+['"]\./.test(readFileSync(path, 'utf8')) ? [path] : [];
  });
}

/** A file may be half written or gone, and that must not stop a dev server. */
function orWarn(work: () => void): void {
  try {
    work();
  } catch (error) {
    console.warn(`Rolewind: cannot follow edits to the themes (${error}). Restart the dev server after one.`);
  }
}

export function watchThemeFiles(config: string | undefined): void {
  if (!config || isInstalled(config)) return;
  // This module is loaded afresh with each config, so the watchers are kept on the process.
  const watches = ((globalThis as Record<symbol, unknown>)[Symbol.for('rolewind.watches')] ??= {}) as Record<
    string,
    Watch
  >;
  const watch = (watches[config] ??= { files: new Set(), loadedAt: 0 });
  watch.loadedAt = Date.now();

  function reloadUnlessLoadedSince(changedAt: number): void {
    if (watch.loadedAt > changedAt) return;
    for (const file of watch.files) delete createRequire(__filename).cache[file];
    const now = new Date();
    // Tailwind 3.4 goes by the config's own date.
    for (const file of [config!, ...sheetsIn(dirname(config!))]) utimesSync(file, now, now);
  }

  orWarn(() => {
    for (const file of sourcesOf(config)) {
      if (watch.files.has(file)) continue;
      watch.files.add(file);
      let text = readFileSync(file, 'utf8');
      watchFile(file, { interval: POLL_MS, persistent: false }, ({ mtimeMs, nlink }) =>
        orWarn(() => {
          // Our own touch changes no text.
          if (!nlink || text === (text = readFileSync(file, 'utf8'))) return;
          setTimeout(() => orWarn(() => reloadUnlessLoadedSince(mtimeMs)), PATIENCE_MS).unref();
        }),
      );
    }
  });
}
