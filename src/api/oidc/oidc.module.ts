import { Module } from '@nestjs/common';
import { AuthModule } from '../../auth/auth.module.js';
import { FlowsModule } from '../../flows/flows.module.js';
import { AuthorizeController } from './authorize.controller.js';
import { Interactions } from './interactions.js';
import { IntrospectionController } from './introspection.controller.js';
import { LogoutRequests } from './logout-requests.js';
import { ProtocolController } from './protocol.controller.js';
import { ProviderSettings } from './provider-settings.js';
import { CurrentProvider } from './provider.js';
import { ProviderRelay } from './provider-relay.js';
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
    ProviderSettings,
    ProviderStorage,
    ProviderRelay,
    Interactions,
    LogoutRequests,
  ],
  exports: [Interactions, LogoutRequests],
})
export class OidcModule {}
