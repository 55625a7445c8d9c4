import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';

/** Gives a function that writes files into a new temporary folder and returns it. Call it where tests are declared. */
export function tempFolders() {
  const root = mkdtempSync(join(tmpdir(), 'rolewind-files-'));
  afterAll(() => rmSync(root, { recursive: true, force: true }));
  return (files: Record<string, string | Buffer | object> = {}) => {
    const folder = mkdtempSync(join(root, 'case-'));
    for (const [name, content] of Object.entries(files)) {
      mkdirSync(dirname(join(folder, name)), { recursive: true });
      const isText = typeof content === 'string' || Buffer.isBuffer(content);
      writeFileSync(join(folder, name), isText ? content : JSON.stringify(content, null, 2));
    }
    return folder;
  };
}
