import { INestApplicationContext } from '@nestjs/common';
import { NestFactory } from '@nestjs/core';
import { FlowsModule } from '../flows/flows.module.js';
import { loadSettings } from '../platform/config/settings.js';
import { existingSqliteFile } from '../platform/database/sqlite-file.js';
import { PlatformModule } from '../platform/platform.module.js';
import { TenantService } from '../tenant/tenant.service.js';
import { openPlatform } from '../server/open-platform.js';

/** Runs a command on the server's database, which it never creates. The server may be running. */
export async function withCore<Result>(
  work: (core: INestApplicationContext) => Promise<Result>,
): Promise<Result> {
  const settings = loadSettings();
  if (!settings.databaseUrl) existingSqliteFile(settings);
  const platform = await openPlatform(settings, { mayInstall: false });
  const core = await NestFactory.createApplicationContext(
    { module: FlowsModule, imports: [PlatformModule.on(platform)] },
    { logger: false, abortOnError: false },
  );
  try {
    await core.get(TenantService).ensureRoot();
    return await work(core);
  } finally {
    await core.close();
    await platform.database.close();
  }
}
