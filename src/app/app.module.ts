import { Module } from '@nestjs/common';
import { repositoriesOf } from '../platform/database/repositories.js';
import { TenantModule } from '../tenant/tenant.module.js';
import { AppFinder } from './app-finder.js';
import { AppKey } from './app-key.entity.js';
import { AppKeyRepository } from './app-key.repository.js';
import { AppKeyService } from './app-key.service.js';
import { AppOrigin } from './app-origin.entity.js';
import { AppProviders } from './app-providers.js';
import { AppRemoval } from './app-removal.js';
import { App } from './app.entity.js';
import { AppRepository } from './app.repository.js';
import { AppService } from './app.service.js';
import { OAuthSettingsCheck } from './oauth-settings-check.js';
import { PoolOpenness } from './pool-openness.js';
import { AudienceReservation } from './resource-server/audience-reservation.entity.js';
import { ResourceServer } from './resource-server/resource-server.entity.js';
import { ResourceServerRepository } from './resource-server/resource-server.repository.js';
import { ResourceServerService } from './resource-server/resource-server.service.js';
import { TenantOrPoolFinder } from './tenant-or-pool.js';
import { RestrictedKeyService } from './restricted-key.service.js';

export const appEntities = [
  App,
  AppKey,
  AppOrigin,
  ResourceServer,
  AudienceReservation,
];

const exported = [
  AppService,
  AppRemoval,
  AppFinder,
  AppProviders,
  AppKeyService,
  RestrictedKeyService,
  AppKeyRepository,
  AppRepository,
  TenantOrPoolFinder,
  ResourceServerRepository,
  ResourceServerService,
];

@Module({
  imports: [TenantModule],
  providers: [
    ...repositoriesOf(appEntities),
    PoolOpenness,
    OAuthSettingsCheck,
    ...exported,
  ],
  exports: exported,
})
export class AppModule {}
