import { build, ensureBuilt } from './ensure-built.js';
import { ensureInstalled } from './ensure-installed.js';

try {
  await ensureInstalled();
  await (process.argv.includes('--if-stale') ? ensureBuilt() : build());
} catch (error) {
  console.error(error.message);
  process.exit(1);
}
