// Installs and builds what is missing or stale. `--dev` asks for the
// development tools even where there is nothing to build.
import {
  build,
  hasSources,
  install,
  isBuilt,
  isInstalled,
  repairSqlite,
} from './checkout.js';

if (hasSources()) {
  const dev = process.argv.includes('--dev') || !isBuilt();
  if (!isInstalled({ dev })) install();
  repairSqlite();
  if (!isBuilt()) build();
}
