// Lets `npm start` and `npm test` run on a fresh clone: installs only when the lock file names something absent.
import { execSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';

const readJson = (path) => JSON.parse(readFileSync(path, 'utf8'));
const { packages } = readJson('package-lock.json');

const isMissing = ([folder, { version, optional, link }]) => {
  if (folder === '' || optional || link) return false;
  const manifest = join(folder, 'package.json');
  return !existsSync(manifest) || readJson(manifest).version !== version;
};

// No dependency needs its install script, and our own `prepare` would build the package for nothing.
if (Object.entries(packages).some(isMissing)) execSync('npm ci --ignore-scripts --include=dev', { stdio: 'inherit' });
