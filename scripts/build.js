import { build, isBuilt, isInstalled } from './checkout.js';

// npm prepares a git URL in a temporary clone. Under --global it installs no
// packages there, links the command to the clone, deletes it and reports success.
function refuseGlobalGitInstall() {
  const { npm_config_global, npm_config_location, _PACOTE_NO_PREPARE_ } =
    process.env;
  const isGlobal =
    npm_config_global === 'true' || npm_config_location === 'global';
  if (!isGlobal || !_PACOTE_NO_PREPARE_) return;
  console.error(
    'npm cannot build a git URL under --global. Run `npm pack <git URL>`, then `npm install --global` on the tarball.',
  );
  process.exit(1);
}

if (process.argv.includes('--if-needed')) {
  refuseGlobalGitInstall();
  // npm's `prepare` hook also follows `npm ci --omit=dev`, which has no compiler.
  if (isInstalled({ dev: true }) && !isBuilt()) build();
} else {
  build();
}
