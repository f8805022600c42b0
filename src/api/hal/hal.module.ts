import { Module } from '@nestjs/common';
import { APP_FILTER, DiscoveryModule } from '@nestjs/core';
import { AuthModule } from '../../auth/auth.module.js';
import { FlowsModule } from '../../flows/flows.module.js';
import { CheckController } from './access/check.controller.js';
import { GroupController } from './access/group.controller.js';
import { PrivilegesController } from './access/privileges.controller.js';
import { RoleController } from './access/role.controller.js';
import { ShareController } from './access/share.controller.js';
import { UserRolesController } from './access/user-roles.controller.js';
import { AppKeyController } from './app/app-key.controller.js';
import { AppController } from './app/app.controller.js';
import { ApiDescription } from './description/api-description.js';
import { DescriptionController } from './description/description.controller.js';
import { FactorController } from './factor/factor.controller.js';
import { SecondStepController } from './factor/second-step.controller.js';
import { HomeController } from './home/home.controller.js';
import { MonitoringController } from './home/monitoring.controller.js';
import { SetUpController } from './home/set-up.controller.js';
import { ProblemFilter } from './http/problem.filter.js';
import { ApiKeyController } from './identity/api-key.controller.js';
import { CredentialController } from './identity/credential.controller.js';
import { IdentityController } from './identity/identity.controller.js';
import { PasswordResetController } from './identity/password-reset.controller.js';
import { PasswordController } from './identity/password.controller.js';
import { VerifyController } from './identity/verify.controller.js';
import { LogController } from './log/log.controller.js';
import { ResourceServerController } from './resource-server/resource-server.controller.js';
import { AppPermissionController } from './session/app-permission.controller.js';
import { SessionController } from './session/session.controller.js';
import { SignUpController } from './session/sign-up.controller.js';
import { TokenController } from './session/token.controller.js';
import { UserSessionsController } from './session/user-sessions.controller.js';
import { ProviderLinkController } from './social/provider-link.controller.js';
import { SocialLoginController } from './social/social-login.controller.js';
import { PoolController } from './tenant/pool.controller.js';
import { TenantController } from './tenant/tenant.controller.js';
import { TransferController } from './transfer/transfer.controller.js';
import { UserController } from './user/user.controller.js';

@Module({
  imports: [FlowsModule, AuthModule, DiscoveryModule],
  // The OpenAPI document lists its tags and routes in this order.
  controllers: [
    SessionController,
    UserSessionsController,
    SignUpController,
    SocialLoginController,
    ProviderLinkController,
    UserController,
    IdentityController,
    VerifyController,
    PasswordController,
    PasswordResetController,
    FactorController,
    SecondStepController,
    TokenController,
    ApiKeyController,
    CredentialController,
    CheckController,
    PrivilegesController,
    RoleController,
    UserRolesController,
    GroupController,
    ShareController,
    AppController,
    TransferController,
    AppKeyController,
    AppPermissionController,
    ResourceServerController,
    TenantController,
    PoolController,
    LogController,
    MonitoringController,
    HomeController,
    SetUpController,
    DescriptionController,
  ],
  providers: [ApiDescription, { provide: APP_FILTER, useClass: ProblemFilter }],
})
export class HalModule {}
