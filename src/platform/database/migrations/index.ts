import { Core1797811200000 } from './1797811200000-core.js';
import { ProviderUnlink1798156800000 } from './1798156800000-provider-unlink.js';
import { ClockAndWriteProbe1798156900000 } from './1798156900000-clock-and-write-probe.js';
import { PrimaryAddresses1798157000000 } from './1798157000000-primary-addresses.js';
import { KnownClients1798157100000 } from './1798157100000-known-clients.js';
import { LimitThirdParties1798157200000 } from './1798157200000-limit-third-parties.js';
import { ResourceServers1798200000000 } from './1798200000000-resource-servers.js';
import { LogoutNotices1798200100000 } from './1798200100000-logout-notices.js';

/** Oldest first. Add to the end, and never edit one that has been released. */
export const migrations = [
  Core1797811200000,
  ProviderUnlink1798156800000,
  ClockAndWriteProbe1798156900000,
  PrimaryAddresses1798157000000,
  KnownClients1798157100000,
  LimitThirdParties1798157200000,
  ResourceServers1798200000000,
  LogoutNotices1798200100000,
];
