import { defineConfig } from '@playwright/test';
import { HEADLESS_SHELL, launchOptions } from './tests/support/chromium';

export default defineConfig({
  testMatch: '*.spec.ts',
  fullyParallel: true,
  // One more than CI's cores, since a browser test often waits for a frame.
  workers: 3,
  timeout: 90_000,
  expect: { timeout: 10_000 },
  forbidOnly: !!process.env.CI,
  // Installs and dev servers can stall on a busy machine. A test that needed its retry is listed as flaky.
  retries: process.env.CI ? 1 : 0,
  reporter: 'list',
  use: { launchOptions: launchOptions() },
  projects: [
    // Those with the longest files come first, so that short tests fill the end of a run.
    { name: 'pack', testDir: 'tests/consumers', testMatch: 'pack.setup.ts', timeout: 300_000 },
    {
      name: 'consumers',
      testDir: 'tests/consumers',
      dependencies: ['pack'],
      fullyParallel: false,
      workers: 2,
      timeout: 600_000,
    },
    { name: 'scenes', testDir: 'tests/browser', testMatch: 'scenes.setup.ts' },
    {
      name: 'browser',
      testDir: 'tests/browser',
      dependencies: ['scenes'],
      // A new page compiles the library again, which takes longer than most of these tests.
      use: { launchOptions: launchOptions(HEADLESS_SHELL), reuseContext: true },
    },
    { name: 'engines', testDir: 'tests/engines', dependencies: ['scenes'], workers: 2 },
  ],
});
