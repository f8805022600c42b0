import { Module } from '@nestjs/common';
import { repositoriesOf } from '../platform/database/repositories.js';
import { TenantModule } from '../tenant/tenant.module.js';
import { AccountRepository } from './account.repository.js';
import { Activation } from './activation.entity.js';
import { ActivationService } from './activation.service.js';
import { ApiKey } from './api-key.entity.js';
import { ApiKeyRepository } from './api-key.repository.js';
import { CredentialRepository } from './credential.repository.js';
import { Factor } from './factor.entity.js';
import { FactorRepository } from './factor.repository.js';
import { Identity } from './identity.entity.js';
import { IdentityRepository } from './identity.repository.js';
import { LoginFailures } from './login-failures.entity.js';
import { LoginThrottle } from './login-throttle.js';
import { OneTimeToken } from './one-time-token.entity.js';
import { OneTimeTokenRepository } from './one-time-token.repository.js';
import { Passkeys } from './passkeys.js';
import { Password } from './password.entity.js';
import { PasswordService } from './password.service.js';
import { ProviderLink } from './provider-link.entity.js';
import { ProviderLinkRepository } from './provider-link.repository.js';
import { ProviderUnlink } from './provider-unlink.entity.js';
import { ProviderUnlinkRepository } from './provider-unlink.repository.js';
import { RecoveryCode } from './recovery-code.entity.js';
import { RecoveryCodes } from './recovery-codes.js';
import { SocialStep } from './social-step.entity.js';
import { SocialStepRepository } from './social-step.repository.js';
import { SpentTicket } from './spent-ticket.entity.js';
import { Tickets } from './tickets.js';

export const identityEntities = [
  Identity,
  Password,
  ApiKey,
  Activation,
  OneTimeToken,
  LoginFailures,
  ProviderLink,
  ProviderUnlink,
  SocialStep,
  Factor,
  RecoveryCode,
  SpentTicket,
];

const exported = [
  AccountRepository,
  IdentityRepository,
  PasswordService,
  ApiKeyRepository,
  CredentialRepository,
  ActivationService,
  OneTimeTokenRepository,
  LoginThrottle,
  ProviderLinkRepository,
  ProviderUnlinkRepository,
  SocialStepRepository,
  FactorRepository,
  RecoveryCodes,
  Passkeys,
  Tickets,
];

@Module({
  imports: [TenantModule],
  providers: [...repositoriesOf(identityEntities), ...exported],
  exports: exported,
})
export class IdentityModule {}
