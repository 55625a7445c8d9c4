import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';

const NAMES = ['chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable', 'chrome.exe'];

function findChrome() {
  const { CHROME_PATH, PATH = '' } = process.env;
  if (CHROME_PATH && !existsSync(CHROME_PATH)) throw new Error(`CHROME_PATH is ${CHROME_PATH}, which does not exist.`);
  const found =
    CHROME_PATH || NAMES.flatMap((name) => PATH.split(delimiter).map((dir) => join(dir, name))).find(existsSync);
  if (!found) throw new Error('No Chrome or Chromium on PATH. Install one, or set CHROME_PATH to its executable.');
  return found;
}

export const launchOptions = () => ({
  executablePath: findChrome(),
  args: [
    '--disable-gpu',
    '--disable-quic',
    '--disable-background-networking',
    '--disable-component-update',
    '--disable-sync',
  ],
});
