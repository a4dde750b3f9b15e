import { defineConfig } from '@playwright/test';
import { chromiumOptions } from './tests/support/chromium';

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
  use: { viewport: { width: 1440, height: 900 }, launchOptions: chromiumOptions() },
});
