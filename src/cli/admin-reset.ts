import { existsSync } from 'node:fs';
import { text } from 'node:stream/consumers';
import { NestFactory } from '@nestjs/core';
import { FlowsModule } from '../flows/flows.module.js';
import { ResetAdmin } from '../flows/reset-admin.js';
import { loadSettings } from '../platform/config/settings.js';
import { randomText } from '../platform/crypto/secrets.js';
import { sqliteFile } from '../platform/database/connection-options.js';
import { StartupError } from '../platform/errors/startup-error.js';
import { PlatformModule } from '../platform/platform.module.js';
import { TenantService } from '../tenant/tenant.service.js';
import { openFoundations } from './open-foundations.js';

export interface ResetOptions {
  passwordStdin?: boolean;
}

export async function adminReset(
  identifier: string | undefined,
  { passwordStdin }: ResetOptions,
): Promise<void> {
  const settings = loadSettings();
  const file = sqliteFile(settings);
  if (!settings.databaseUrl && !existsSync(file)) {
    throw new StartupError(
      `There is no database at ${file}. Use the server's DATA_DIR or DATABASE_URL.`,
    );
  }
  const given = passwordStdin
    ? (await text(process.stdin)).replace(/\r?\n$/, '')
    : null;
  const password = given ?? randomText(30);
  const foundations = await openFoundations(settings, { mayInstall: false });
  const core = await NestFactory.createApplicationContext(
    { module: FlowsModule, imports: [PlatformModule.on(foundations)] },
    { logger: false, abortOnError: false },
  );
  await core.get(TenantService).ensureRoot();
  const { identities } = await core.get(ResetAdmin).reset(password, identifier);
  await core.close();
  await foundations.database.close();
  const names = identities.map(({ value }) => value).join(' or ');
  process.stdout.write(
    `Log in as ${names}\n${given === null ? `Password: ${password}\n` : ''}`,
  );
}
