import { once } from 'node:events';
import { createServer, type AddressInfo } from 'node:net';
import { availableParallelism } from 'node:os';
import { defineConfig } from '@playwright/test';
import { findChromium, findHeadlessShell } from './scripts/chromium.js';

async function freePort(): Promise<string> {
  const server = createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  const { port } = server.address() as AddressInfo;
  await once(server.close(), 'close');
  return String(port);
}

// Each worker reads this file again, and inherits the port through the environment.
const port = (process.env.E2E_PORT ??= await freePort());
const address = `http://127.0.0.1:${port}/`;

/**
 * Chromium builds its address bar's pop-ups and a spare renderer for each new window, which is half of a short
 * test's work. The flag takes the place of Playwright's own, so the rest are those of its list that bear on these tests.
 */
const UNWANTED_FEATURES = [
  'WebUIOmniboxPopup',
  'WebUIOmniboxAimPopup',
  'WebUIOmniboxFullPopup',
  'AimEnabled',
  'AvoidUnnecessaryBeforeUnloadCheckSync',
  'DestroyProfileOnBrowserClose',
  'HttpsUpgrades',
  'LensOverlay',
  'MediaRouter',
  'NetworkTimeServiceQuerying',
  'OptimizationHints',
  'PaintHolding',
  'PreconnectToSearch',
  'SpareRendererForSitePerProcess',
];

/** The tests run against the built app as `tdl studio` serves it, or against the one at E2E_URL. */
export default defineConfig({
  testDir: 'e2e',
  // A test spends part of its time waiting, so Playwright's default, half of the cores, leaves two mostly idle.
  workers: availableParallelism() === 2 ? 3 : undefined,
  fullyParallel: true,
  timeout: 60_000,
  expect: { timeout: 15_000 },
  forbidOnly: Boolean(process.env.CI),
  reporter: 'list',
  use: {
    baseURL: process.env.E2E_URL ?? address,
    viewport: { width: 1440, height: 900 },
    reducedMotion: 'reduce',
    screenshot: 'only-on-failure',
    launchOptions: {
      executablePath: findHeadlessShell() ?? (await findChromium()),
      args: [
        '--disable-background-networking',
        '--disable-component-update',
        `--disable-features=${UNWANTED_FEATURES.join()}`,
        '--disable-gpu',
        '--disable-quic',
        '--disable-sync',
        '--no-first-run',
        '--in-process-gpu',
        // A page lives for a few seconds, which is too short to repay the optimising compilers.
        '--js-flags=--max-opt=1 --single-threaded-gc --min-semi-space-size=16',
      ],
    },
  },
  webServer: process.env.E2E_URL
    ? undefined
    : { command: `node dist/cli/tdl.js studio --port ${port}`, url: address },
});
