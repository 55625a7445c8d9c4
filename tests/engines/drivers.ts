// One small interface over the installed browsers. Playwright can drive only its own builds of Firefox and WebKit.
import { spawn } from 'node:child_process';
import { existsSync, readdirSync } from 'node:fs';
import { createServer, type AddressInfo } from 'node:net';
import { expect } from '@playwright/test';
import puppeteer, { type KeyInput, type LaunchOptions } from 'puppeteer-core';
import WebDriver from 'webdriver';
import { findProgram, launchOptions } from '../support/chromium';

type Point = { x: number; y: number };

export interface Driver {
  goto(url: string): Promise<unknown>;
  run<T>(expression: string): Promise<T>;
  /** Moves through the points, with the button held down between the first and the last if `isPressed`. */
  point(path: Point[], isPressed: boolean): Promise<unknown>;
  key(name: string): Promise<unknown>;
  screenshot(): Promise<Buffer>;
  close(): Promise<unknown>;
}

const [WIDTH, HEIGHT] = [1200, 900];

async function byPuppeteer(options: LaunchOptions): Promise<Driver> {
  const browser = await puppeteer.launch({ ...options, defaultViewport: { width: WIDTH, height: HEIGHT } });
  const page = await browser.newPage();
  return {
    goto: (url) => page.goto(url),
    run: (expression) => page.evaluate(expression) as never,
    async point([first, ...rest], isPressed) {
      await page.mouse.move(first.x, first.y);
      if (isPressed) await page.mouse.down();
      for (const { x, y } of rest) await page.mouse.move(x, y);
      if (isPressed) await page.mouse.up();
    },
    key: (name) => page.keyboard.press(name as KeyInput),
    screenshot: async () => Buffer.from(await page.screenshot()),
    close: () => browser.close(),
  };
}

const OFFLINE = `toolkit.telemetry.enabled datareporting.healthreport.uploadEnabled datareporting.policy.dataSubmissionEnabled
  app.update.enabled app.normandy.enabled extensions.update.enabled media.gmp-manager.updateEnabled
  network.captive-portal-service.enabled network.connectivity-service.enabled browser.region.update.enabled
  dom.push.connection.enabled browser.safebrowsing.malware.enabled browser.safebrowsing.phishing.enabled`;

const FIREFOX_PREFERENCES = {
  ...Object.fromEntries(OFFLINE.split(/\s+/).map((name) => [name, false])),
  'network.dns.disabled': true,
  // A mouse that can hover, which headless Firefox does not report by itself.
  'ui.primaryPointerCapabilities': 6,
  'ui.allPointerCapabilities': 6,
};

const WEBDRIVER_KEYS = {
  Backspace: '\uE003',
  Tab: '\uE004',
  Enter: '\uE007',
  Escape: '\uE00C',
  ArrowLeft: '\uE012',
  ArrowUp: '\uE013',
  ArrowRight: '\uE014',
  ArrowDown: '\uE015',
};

async function freePort() {
  const server = createServer();
  await new Promise<void>((resolve) => server.listen(0, '127.0.0.1', resolve));
  const { port } = server.address() as AddressInfo;
  await new Promise((resolve) => server.close(resolve));
  return port;
}

async function webkit(): Promise<Driver> {
  const port = await freePort();
  // With no window manager, the window has the focus only under the pointer, so it must fill the screen.
  const screen = `-screen 0 ${WIDTH}x${HEIGHT}x24`;
  const server = spawn(
    findProgram(['xvfb-run']),
    ['-a', '-s', screen, findProgram(['WebKitWebDriver']), '--host=127.0.0.1', `--port=${port}`],
    {
      env: { ...process.env, LIBGL_ALWAYS_SOFTWARE: '1', NO_AT_BRIDGE: '1' },
      detached: true,
      stdio: 'ignore',
    },
  );
  const stop = () => process.kill(-server.pid!, 'SIGTERM');
  try {
    await expect(() => fetch(`http://127.0.0.1:${port}/status`)).toPass({ timeout: 20_000 });
    const session = await WebDriver.newSession({
      hostname: '127.0.0.1',
      port,
      logLevel: 'silent',
      capabilities: {
        'webkitgtk:browserOptions': {
          binary: findMiniBrowser(),
          args: ['--automation', `--geometry=${WIDTH}x${HEIGHT}`],
        },
        'wdio:enforceWebDriverClassic': true,
      } as never,
    });
    const move = ({ x, y }: Point) => ({ type: 'pointerMove', x: Math.round(x), y: Math.round(y), duration: 0 });
    return {
      goto: (url) => session.navigateTo(url),
      run: (expression) => session.executeScript(`return (${expression})`, []),
      point([first, ...rest], isPressed) {
        const button = (type: string) => (isPressed ? [{ type, button: 0 }] : []);
        const actions = [move(first), ...button('pointerDown'), ...rest.map(move), ...button('pointerUp')];
        return session.performActions([
          { type: 'pointer', id: 'mouse', parameters: { pointerType: 'mouse' }, actions },
        ]);
      },
      key(name) {
        const actions = ['keyDown', 'keyUp'].map((type) => ({ type, value: WEBDRIVER_KEYS[name] ?? name }));
        return session.performActions([{ type: 'key', id: 'keyboard', actions }]);
      },
      screenshot: async () => Buffer.from(await session.takeScreenshot(), 'base64'),
      close: () => session.deleteSession().finally(stop),
    };
  } catch (error) {
    stop();
    throw error;
  }
}

function findMiniBrowser() {
  const found = readdirSync('/usr/lib')
    .map((folder) => `/usr/lib/${folder}/webkit2gtk-4.1/MiniBrowser`)
    .find(existsSync);
  if (!found)
    throw new Error("WebKitGTK's MiniBrowser is not installed. On Debian: apt-get install webkit2gtk-driver.");
  return found;
}

export const ENGINES: Record<string, () => Promise<Driver>> = {
  Chromium() {
    const { executablePath, args } = launchOptions();
    const mouse =
      '--blink-settings=primaryHoverType=2,availableHoverTypes=2,primaryPointerType=4,availablePointerTypes=4';
    return byPuppeteer({
      executablePath,
      args: [...args, mouse, ...(process.getuid?.() === 0 ? ['--no-sandbox'] : [])],
    });
  },
  Firefox: () =>
    byPuppeteer({
      browser: 'firefox',
      executablePath: findProgram(['firefox-esr', 'firefox']),
      extraPrefsFirefox: FIREFOX_PREFERENCES,
    }),
  WebKit: webkit,
};
