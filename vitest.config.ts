import { defineConfig } from 'vitest/config';

const onEngines = {
  globalSetup: 'e2e/support/global-setup.ts',
  setupFiles: 'e2e/support/vitest-setup.ts',
  // These only end a test that hangs; no test measures time.
  testTimeout: 180_000,
  hookTimeout: 180_000,
  expect: { poll: { timeout: 60_000 } },
};

export default defineConfig({
  resolve: { alias: { '@': import.meta.dirname } },
  test: {
    maxWorkers: 2,
    projects: [
      {
        extends: true,
        test: {
          name: 'unit',
          isolate: false,
          include: ['{app,components,lib,scripts,server}/**/*.test.{ts,tsx}'],
          testTimeout: 60_000,
        },
      },
      { extends: true, test: { name: 'integration', include: ['e2e/integration/**/*.test.ts'], ...onEngines } },
      { extends: true, test: { name: 'platforms', include: ['e2e/platforms/*.test.ts'], ...onEngines } },
    ],
  },
});
