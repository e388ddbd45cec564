import { defineConfig } from 'vitest/config';

export default defineConfig({
  test: {
    include: ['{apps,packages}/*/src/**/*.test.ts', 'tests/**/*.test.ts'],
    // Vitest would leave one of two cores idle.
    maxWorkers: '100%',
    // Files share their modules, which saves a fifth of the time. A test puts back whatever it changes.
    isolate: false,
    // Generous, so that a slow PC fails no test: speed is the benchmark's business.
    testTimeout: 120_000,
    hookTimeout: 120_000,
    coverage: {
      include: ['packages/*/src/**/*.ts'],
      exclude: ['**/testing/**'],
      reporter: ['text-summary', 'html'],
    },
  },
});
