import { defineConfig } from '@playwright/test';
import { chromiumOptions } from './tests/support/chromium';
import { firefoxOptions } from './tests/support/firefox';

export default defineConfig({
  testDir: 'tests/browser',
  testMatch: '**/*.spec.ts',
  fullyParallel: true,
  forbidOnly: Boolean(process.env.CI),
  retries: 0,
  workers: 2,
  timeout: 90_000,
  expect: { timeout: 15_000 },
  reporter: 'list',
  use: {
    viewport: { width: 1440, height: 900 },
    actionTimeout: 30_000,
    screenshot: 'only-on-failure',
  },
  projects: [
    { name: 'chromium', testIgnore: 'webkit.spec.ts', use: { launchOptions: chromiumOptions() } },
    {
      name: 'firefox',
      testMatch: 'journey.spec.ts',
      grep: /laptop/,
      use: { browserName: 'firefox', channel: 'moz-firefox', launchOptions: firefoxOptions() },
    },
    { name: 'webkit', testMatch: 'webkit.spec.ts' },
  ],
});
