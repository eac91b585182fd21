import { defineConfig } from '@playwright/test';

export default defineConfig({
  ...(process.env.TEST_INSTALL
    ? { testDir: 'e2e/install' }
    : { testDir: 'e2e', testIgnore: 'e2e/install/**' }),
  globalSetup: './e2e/support/global-setup.ts',
  forbidOnly: true,
  fullyParallel: true,
  workers: 2,
  timeout: 120_000,
  expect: { timeout: 20_000 },
  reporter: 'list',
  use: {
    viewport: { width: 1440, height: 900 },
    actionTimeout: 30_000,
    locale: 'en-US',
    timezoneId: 'UTC',
    screenshot: 'only-on-failure',
  },
});
