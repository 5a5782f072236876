import { ensureBuilt } from '../../scripts/ensure-built.js';
import { cleanUp } from './cleanup';
import { privateEngine } from './engines';

/** Builds if need be, and starts the shared engine unless `npm run test:engine` keeps one. Returns the teardown. */
export default async function setUp(): Promise<() => Promise<void>> {
  const share = async () => {
    process.env.STOWAGE_TEST_SHARED ??= (await privateEngine({ lab: true })).directory;
  };
  await Promise.all([ensureBuilt(), share()]);
  return cleanUp;
}
