import { build, ensureBuilt } from './ensure-built.js';
import { ensureInstalled } from './ensure-installed.js';

// To prepare a git dependency, npm runs a second npm, which inherits --global and overwrites the directory that the
// first is still filling. Whatever happens here, that install would end up broken.
function refuseGlobalInstallFromGit() {
  if (process.env.npm_config_global !== 'true' || !process.env._PACOTE_NO_PREPARE_) return;
  throw new Error(
    'npm cannot build a git URL during a global install. Pack it first:\n  npm install --global "./$(npm pack --silent GIT_URL)"',
  );
}

try {
  refuseGlobalInstallFromGit();
  await ensureInstalled();
  await (process.argv.includes('--if-stale') ? ensureBuilt() : build());
} catch (error) {
  console.error(error.message);
  process.exit(1);
}
