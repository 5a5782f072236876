import { defineConfig } from '@playwright/test';
import { chromiumFlags, findChromium } from './e2e/support/chromium';

export default defineConfig({
  testDir: 'e2e/browser',
  testMatch: '**/*.spec.ts',
  globalSetup: ['./e2e/support/chromium.ts', './e2e/support/global-setup.ts'],
  workers: 2,
  forbidOnly: Boolean(process.env.CI),
  reporter: 'list',
  // These only end a test that hangs; no test measures time.
  timeout: 180_000,
  expect: { timeout: 30_000 },
  use: {
    viewport: { width: 1440, height: 900 },
    // Without a GPU, a spinner takes processor time from whatever it is waiting for.
    contextOptions: { reducedMotion: 'reduce' },
    actionTimeout: 30_000,
    screenshot: 'only-on-failure',
    launchOptions: { executablePath: findChromium(), args: chromiumFlags },
  },
});
