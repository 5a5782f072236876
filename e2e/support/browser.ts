import { test as base, type Page } from '@playwright/test';
import { cleanUp } from './cleanup';
import { startDashboard, type Dashboard, type DashboardOptions } from './dashboard';
import type { Engine } from './engine/engine';
import { privateEngine, sharedEngine, type PrivateEngineOptions } from './engines';

export { expect } from '@playwright/test';
export * from './index';

interface Options {
  /** `{}` or `{ lab: true }` gives each test an engine of its own. */
  ownEngine: PrivateEngineOptions | undefined;
  /** Gives each test a dashboard of its own, started with these. */
  ownDashboard: DashboardOptions | undefined;
  signedIn: boolean;
}

interface Fixtures {
  engine: Engine;
  dashboard: Dashboard;
  /** Console errors fail a test, and Chromium logs every 4xx and 5xx as one. This names those that are meant. */
  allowErrors: (...patterns: RegExp[]) => void;
}

/** Opens the sign-in link and waits until the page has taken the token from it. */
export async function signIn(page: Page, dashboard: Dashboard): Promise<void> {
  await page.goto(dashboard.link);
  await page.waitForURL((url) => !url.hash.includes('token='));
}

export const test = base.extend<Options & Fixtures, { sharedDashboard: () => Promise<Dashboard> }>({
  ownEngine: [undefined, { option: true }],
  ownDashboard: [undefined, { option: true }],
  signedIn: [true, { option: true }],

  sharedDashboard: [
    async ({}, provide) => {
      let dashboard: Promise<Dashboard> | undefined;
      await provide(() => (dashboard ??= startDashboard()));
      await cleanUp();
    },
    { scope: 'worker', auto: true },
  ],

  engine: async ({ ownEngine }, provide) => {
    const engine = ownEngine ? await privateEngine(ownEngine) : sharedEngine();
    await provide(engine);
    if (ownEngine) await engine.destroy();
  },

  dashboard: async ({ engine, ownEngine, ownDashboard, sharedDashboard }, provide, testInfo) => {
    const isOwn = Boolean(ownEngine ?? ownDashboard);
    const dashboard = await (isOwn ? startDashboard({ engine, ...ownDashboard }) : sharedDashboard());
    await provide(dashboard);
    if (testInfo.status !== testInfo.expectedStatus) await testInfo.attach('dashboard', { body: dashboard.output() });
    if (isOwn) await dashboard.kill();
  },

  baseURL: ({ dashboard }, provide) => provide(dashboard.url),

  storageState: ({ dashboard: { url, token }, signedIn }, provide) =>
    provide({
      cookies: [],
      origins: signedIn ? [{ origin: url, localStorage: [{ name: 'stowage.token', value: token }] }] : [],
    }),

  allowErrors: async ({ context }, provide) => {
    const allowed: RegExp[] = [];
    const errors: string[] = [];
    context.on('weberror', (event) => errors.push(event.error().stack ?? event.error().message));
    context.on('console', (message) => {
      if (message.type() === 'error') errors.push(`${message.text()} (${message.location().url})`);
    });
    await provide((...patterns) => allowed.push(...patterns));
    const unexpected = errors.filter((error) => !allowed.some((pattern) => pattern.test(error)));
    if (unexpected.length > 0) throw new Error(`The page reported errors:\n${unexpected.join('\n')}`);
  },

  // Naming allowErrors makes every test with a page watch for errors.
  page: async ({ page, context, allowErrors: _watching }, provide) => {
    const rate = Number(process.env.STOWAGE_TEST_SLOWDOWN ?? 1);
    if (rate > 1) await (await context.newCDPSession(page)).send('Emulation.setCPUThrottlingRate', { rate });
    await provide(page);
  },
});
