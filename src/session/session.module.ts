import { Module } from '@nestjs/common';
import { repositoriesOf } from '../platform/database/repositories.js';
import { TenantModule } from '../tenant/tenant.module.js';
import { UserModule } from '../user/user.module.js';
import { AccessTokens } from './access-tokens.js';
import { AppPermission } from './app-permission.entity.js';
import { AppPermissionRepository } from './app-permission.repository.js';
import { KnownClient } from './known-client.entity.js';
import { KnownClients } from './known-clients.js';
import { LoginRepository } from './login.repository.js';
import { LogoutNotice } from './logout-notice.entity.js';
import { LogoutNoticeRepository } from './logout-notice.repository.js';
import { OAuthRecord } from './oauth-record.entity.js';
import { OAuthRecordRepository } from './oauth-record.repository.js';
import { RefreshToken } from './refresh-token.entity.js';
import { Session } from './session.entity.js';
import { SessionRepository } from './session.repository.js';
import { SessionService } from './session.service.js';
import { SigningKey } from './signing-key.entity.js';
import { SigningKeys } from './signing-keys.js';

export const sessionEntities = [
  Session,
  RefreshToken,
  SigningKey,
  AppPermission,
  OAuthRecord,
  KnownClient,
  LogoutNotice,
];

const exported = [
  SessionService,
  LoginRepository,
  SessionRepository,
  AccessTokens,
  SigningKeys,
  AppPermissionRepository,
  OAuthRecordRepository,
  KnownClients,
  LogoutNoticeRepository,
];

@Module({
  imports: [TenantModule, UserModule],
  providers: [...repositoriesOf(sessionEntities), ...exported],
  exports: exported,
})
export class SessionModule {}
