import { existsSync } from 'node:fs';
import { requirePrograms } from './apt';
import { findOnPath } from './process';

// The headless shell first: the full browser builds its own windows for each test, which takes far longer.
const names = ['chromium-headless-shell', 'chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable'];
const onMac = '/Applications/Google Chrome.app/Contents/MacOS/Google Chrome';

export const chromiumFlags = [
  '--disable-gpu',
  '--disable-quic',
  '--no-first-run',
  '--disable-background-networking',
  '--disable-component-update',
  '--disable-sync',
];

export function findChromium(): string | undefined {
  const candidates = [...names.map((name) => findOnPath(name)), onMac];
  return process.env.STOWAGE_TEST_CHROMIUM ?? candidates.find((file) => file && existsSync(file));
}

/** Playwright's global setup. */
export default async function provideChromium(): Promise<void> {
  if (findChromium()) return;
  console.error('Chromium is not on PATH, and STOWAGE_TEST_CHROMIUM does not name it.');
  await requirePrograms({ 'chromium-headless-shell': 'chromium-headless-shell' });
}
