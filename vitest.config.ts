import { defineConfig } from 'vitest/config';
import { SHORT_LIVED_CODE } from './scripts/v8-flags.mjs';

export default defineConfig({
  test: {
    include: ['{apps,packages}/*/{src,test,tools}/**/*.test.ts'],
    // Tests spend much of their time waiting for ticks.
    maxWorkers: 4,
    isolate: false,
    execArgv: SHORT_LIVED_CODE,
    setupFiles: ['scripts/seed-property-tests.mjs'],
    testTimeout: 120_000,
    hookTimeout: 60_000,
    expect: { requireAssertions: true, poll: { timeout: 20_000, interval: 20 } },
  },
});
