import { Module } from '@nestjs/common';
import { AuthModule } from '../../auth/auth.module.js';
import { FlowsModule } from '../../flows/flows.module.js';
import { AuthorizeController } from './authorize.controller.js';
import { Interactions } from './interactions.js';
import { IntrospectionController } from './introspection.controller.js';
import { LogoutRequests } from './logout-requests.js';
import { ProtocolController } from './protocol.controller.js';
import { ProviderAccounts } from './provider-accounts.js';
import { ProviderClients } from './provider-clients.js';
import { ProviderGrants } from './provider-grants.js';
import { ProviderParameters } from './provider-parameters.js';
import { ProviderSettings } from './provider-settings.js';
import { CurrentProvider } from './provider.js';
import { ProviderRelay } from './provider-relay.js';
import { ProviderTokens } from './provider-tokens.js';
import { ProviderStorage } from './storage.js';

@Module({
  imports: [FlowsModule, AuthModule],
  controllers: [
    AuthorizeController,
    ProtocolController,
    IntrospectionController,
  ],
  providers: [
    CurrentProvider,
    ProviderAccounts,
    ProviderClients,
    ProviderGrants,
    ProviderParameters,
    ProviderSettings,
    ProviderStorage,
    ProviderTokens,
    ProviderRelay,
    Interactions,
    LogoutRequests,
  ],
  exports: [Interactions, LogoutRequests],
})
export class OidcModule {}
