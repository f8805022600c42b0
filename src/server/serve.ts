import cluster from 'node:cluster';
import { INestApplicationContext } from '@nestjs/common';
import type { NestFastifyApplication } from '@nestjs/platform-fastify';
import { LogoutNotices } from '../flows/oauth/logout-notices.js';
import { AdminAccount, FirstAdmin } from '../flows/operations/first-admin.js';
import { Sweeper } from '../flows/operations/sweeper.js';
import { WatchClock } from '../flows/operations/watch-clock.js';
import { PublicUrl } from '../platform/config/public-url.js';
import type { Settings } from '../platform/config/settings.js';
import { Problem } from '../platform/errors/problem.js';
import {
  codeOf,
  reasonOf,
  OperatorError,
} from '../platform/errors/operator-error.js';
import { parseInput } from '../platform/input/parse-input.js';
import { MailOutbox } from '../platform/mail/mail-outbox.js';
import { SigningKeys } from '../session/signing-keys.js';
import { TenantService } from '../tenant/tenant.service.js';
import { createServer } from './create-server.js';
import { openPlatform } from './open-platform.js';
import { onStop, ActiveRequests } from './stopping.js';

/** The steps that `hallpass demo` adds to a server's start and stop. */
interface ServeHooks {
  /** Runs before the server listens. */
  prepare?(server: INestApplicationContext): Promise<void>;
  /** Lines to print once the server listens. */
  greeting?(publicUrl: PublicUrl): string;
  cleanUp?(): Promise<void>;
}

export async function serve(
  settings: Settings,
  hooks: ServeHooks = {},
): Promise<void> {
  const platform = await openPlatform(settings);
  const server = await createServer(platform);
  await server.get(TenantService).ensureRoot();
  await server.get(SigningKeys).ensure();
  const firstAdmin = server.get(FirstAdmin);
  await createAdminFrom(settings, firstAdmin);
  await hooks.prepare?.(server);
  const isFirstWorker = (cluster.worker?.id ?? 1) === 1;
  const token =
    isFirstWorker &&
    (await firstAdmin.isNeeded()) &&
    (await firstAdmin.invite());
  const requests = new ActiveRequests(server.getHttpServer());
  await listen(server, settings);
  server.get(MailOutbox).start();
  server.get(LogoutNotices).start();
  server.get(WatchClock).start();
  server.get(Sweeper).start();
  onStop(async () => {
    await Promise.all([server.close(), requests.finish()]);
    await platform.database.close();
    await hooks.cleanUp?.();
    cluster.worker?.disconnect();
  });
  if (!isFirstWorker) return;

  // This bypasses the log, since the link is a secret and the text is for a person.
  const publicUrl = server.get(PublicUrl);
  const greeting = token
    ? `Create the first admin within an hour: ${publicUrl.absolute(`/console/setup?token=${token}`)}\n`
    : (hooks.greeting?.(publicUrl) ?? '');
  process.stdout.write(
    `Hallpass is listening at ${publicUrl.absolute()}\n${greeting}`,
  );
}

async function createAdminFrom(
  { firstAdmin: account }: Settings,
  firstAdmin: FirstAdmin,
): Promise<void> {
  if (!account || !(await firstAdmin.isNeeded())) return;
  try {
    await firstAdmin.create(parseInput(AdminAccount, account));
  } catch (error) {
    const faults = (error instanceof Problem && error.particulars.fields) || [];
    if (faults.length === 0) throw error;
    throw new OperatorError(
      faults
        .map(({ field, detail }) => `ADMIN_${field.toUpperCase()} ${detail}.`)
        .join(' '),
    );
  }
}

async function listen(
  server: NestFastifyApplication,
  { host, port }: Settings,
): Promise<void> {
  await server.init();
  try {
    await server.listen(port, host);
  } catch (error) {
    throw new OperatorError(
      codeOf(error) === 'EADDRINUSE'
        ? `Port ${port} on ${host} is taken. Stop what uses it, or set PORT.`
        : `Cannot listen on ${host}, port ${port} (HOST, PORT): ${reasonOf(error)}`,
    );
  }
  const address = server.getHttpServer().address();
  if (typeof address === 'object' && address) {
    server.get(PublicUrl).listeningOn(address.port);
  }
}
