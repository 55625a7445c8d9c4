import { randomUUID } from 'node:crypto';
import { chmodSync, mkdirSync, renameSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { fileProblem } from '../tokens/readText';

/** Writes drafts of all the files and then renames them into place, so that a failure leaves no half of any. */
export function writeWhole(files: ReadonlyMap<string, string>): void {
  const drafts = new Map<string, string>();
  let current = '';
  try {
    for (const [path, text] of files) {
      current = path;
      mkdirSync(dirname(path), { recursive: true });
      const draft = join(dirname(path), `.rolewind-${randomUUID()}`);
      drafts.set(path, draft);
      writeFileSync(draft, text);
      const existing = statSync(path, { throwIfNoEntry: false });
      if (existing) chmodSync(draft, existing.mode);
    }
    for (const [path, draft] of drafts) renameSync(draft, (current = path));
  } catch (error) {
    for (const draft of drafts.values()) rmSync(draft, { force: true });
    throw new Error(`cannot write ${current}: ${fileProblem(error)}.`, { cause: error });
  }
}
