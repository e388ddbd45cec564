import { defineConfig } from '@playwright/test';

export default defineConfig({
  // Generous, so that a slow PC fails no test.
  timeout: 120_000,
  expect: { timeout: 30_000 },
  workers: 2,
  fullyParallel: true,
  reporter: 'list',
  use: {
    viewport: { width: 1366, height: 768 },
    actionTimeout: 30_000,
    screenshot: 'only-on-failure',
    launchOptions: {
      executablePath: process.env.PLANFRONT_BROWSER,
      // With hinting, the headless shell spaces letters unevenly.
      args: ['--disable-gpu', '--font-render-hinting=none'],
    },
  },
  projects: [
    { name: 'journeys', testDir: 'tests/journeys' },
    { name: 'screenshots', testDir: 'tests/screenshots' },
  ],
});
