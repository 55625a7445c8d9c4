import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';

const NAMES = ['chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable', 'chrome.exe'];

/** The first of these programs that is on PATH. */
export function findProgram(names: string[], advice = 'Install one.') {
  const folders = (process.env.PATH ?? '').split(delimiter);
  const found = names.flatMap((name) => folders.map((folder) => join(folder, name))).find(existsSync);
  if (!found) throw new Error(`None of ${names.join(', ')} is on PATH. ${advice}`);
  return found;
}

function findChrome(preferred: string[]) {
  const { CHROME_PATH } = process.env;
  if (CHROME_PATH && !existsSync(CHROME_PATH)) throw new Error(`CHROME_PATH is ${CHROME_PATH}, which does not exist.`);
  return CHROME_PATH || findProgram([...preferred, ...NAMES], 'Install one, or set CHROME_PATH to its executable.');
}

// Each test's window would start three processes that it never uses: two for the address bar, and a spare.
const UNUSED_PROCESSES = 'WebUIOmniboxPopup WebUIOmniboxAimPopup SpareRendererForSitePerProcess';
// Chromium obeys only the last --disable-features, so ours repeats what Playwright turns off.
const OFF_IN_PLAYWRIGHT = `AimEnabled AvoidCorsURLLoaderRestartOnRedirect AvoidUnnecessaryBeforeUnloadCheckSync
  DestroyProfileOnBrowserClose HttpsFirstBalancedModeAutoEnable HttpsUpgrades LensOverlay MediaRouter
  NetworkTimeServiceQuerying OptimizationHints PaintHolding PreconnectToSearch SuppressFullscreenFromUnfocusedView
  TcpPortRandomizationWin ThirdPartyStoragePartitioning`;

/** The same engine with no browser around it, which opens a page in half the time. */
export const HEADLESS_SHELL = 'chromium-headless-shell';

export const launchOptions = (...preferred: string[]) => ({
  executablePath: findChrome(preferred),
  args: [
    '--disable-gpu',
    '--disable-quic',
    '--disable-background-networking',
    '--disable-component-update',
    '--disable-sync',
    `--disable-features=${`${UNUSED_PROCESSES} ${OFF_IN_PLAYWRIGHT}`.replace(/\s+/g, ',')}`,
  ],
});
