import { existsSync, readFileSync, renameSync, writeFileSync } from 'node:fs';
import { resolve } from 'node:path';

/** Writes a file of `src` by a rename, and only when it changed, so that a running watcher or test never reads half. */
export function writeGenerated(path, source) {
  const target = resolve(import.meta.dirname, '../src', path);
  const output = `// Written by \`npm run generate\`.\n${source}`;
  if (existsSync(target) && readFileSync(target, 'utf8') === output) return;
  writeFileSync(`${target}.${process.pid}`, output);
  renameSync(`${target}.${process.pid}`, target);
}
