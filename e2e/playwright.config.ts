import { defineConfig } from '@playwright/test';
import { SHORT_LIVED_CODE } from '../scripts/v8-flags.mjs';
import { findBrowser } from './support/browser';
import { LAN_HOST } from './support/dashboard';

const QUIET = [
  '--disable-background-networking',
  '--disable-component-update',
  '--disable-sync',
  '--disable-quic',
  '--no-first-run',
];

// Without a graphics card, and for a new window in every test, these only cost time. The list of
// features takes the place of Playwright's own.
const LEAN = [
  '--disable-gpu',
  '--disable-software-rasterizer',
  `--disable-features=${[
    'HttpsUpgrades',
    'HttpsFirstBalancedModeAutoEnable',
    'PaintHolding',
    'MediaRouter',
    'OptimizationHints',
    'NetworkTimeServiceQuerying',
    'PreconnectToSearch',
    'AimEnabled',
    'InitialWebUI',
    'WebUIOmniboxPopup',
    'WebUIOmniboxAimPopup',
    'SpareRendererForSitePerProcess',
  ]}`,
  '--js-flags=--no-opt --single-threaded-gc',
];

// The workers inherit these. They run the dashboards and the simulated servers.
process.execArgv.push(...SHORT_LIVED_CODE);

export default defineConfig({
  testDir: 'tests',
  globalSetup: './support/global-setup.ts',
  // Bundles need no compiling, which takes seconds for each.
  build: { external: ['**/e2e/dist/**'] },
  // Each test has a dashboard of its own.
  fullyParallel: true,
  // A test waits for frames and ticks, so two would leave two cores partly idle.
  workers: 3,
  forbidOnly: true,
  timeout: 180_000,
  expect: { timeout: 20_000 },
  reporter: 'list',
  use: {
    viewport: { width: 1440, height: 900 },
    actionTimeout: 20_000,
    contextOptions: { reducedMotion: 'reduce' },
    screenshot: 'only-on-failure',
    launchOptions: {
      ...findBrowser(),
      args: [...QUIET, ...LEAN, `--host-resolver-rules=MAP ${LAN_HOST} 127.0.0.1`],
    },
  },
});
